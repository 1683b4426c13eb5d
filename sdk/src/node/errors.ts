import { TidegateError } from '../errors/base.js'

/** No key was given, or it cannot be opened. The message holds neither key nor password. */
export class KeyError extends TidegateError {
  override name = 'KeyError'
}

/** A remote signer is down, refuses, or signed something else. The message holds no part of its URL. */
export class SignerError extends TidegateError {
  override name = 'SignerError'
}
