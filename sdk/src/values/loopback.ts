/** This machine's names, as a URL has them. */
export const LOOPBACK = ['localhost', '127.0.0.1', '[::1]']
