// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {Ownable} from "@openzeppelin/contracts/access/Ownable.sol";
import {VestingWallet} from "@openzeppelin/contracts/finance/VestingWallet.sol";
import {VestingWalletCliff} from "@openzeppelin/contracts/finance/VestingWalletCliff.sol";
import {SafeERC20} from "@openzeppelin/contracts/token/ERC20/utils/SafeERC20.sol";
import {Errors} from "@openzeppelin/contracts/utils/Errors.sol";
import {CurveVestingWallet} from "../../contracts/curves/CurveVestingWallet.sol";
import {CurveVestingWalletCliff} from "../../contracts/curves/CurveVestingWalletCliff.sol";
import {CurveCurvatureOutOfRange, CurveTimeTooLarge} from "../../contracts/curves/Shape.sol";
import {AssetNotAToken} from "../../contracts/utils/Asset.sol";
import {AwkwardToken, Reenterer, Rejecter} from "../support/Awkward.sol";
import {MathTest} from "../support/MathTest.sol";
import {TestToken} from "../support/TestToken.sol";
import {TimeHandler} from "../support/TimeHandler.sol";

uint64 constant START = 1_800_000_000;
uint64 constant DURATION = 400 days;
address constant BENEFICIARY = address(0xBEEF);

contract CurveVestingWalletTest is MathTest {
    // 1000e18 · (e^(3x) - 1) / (e^3 - 1) at x = 1/4 and 1/2, from Python's mpmath.
    uint256 constant QUARTER = 58525993851165558193;
    uint256 constant HALF = 182425523806356340392;

    CurveVestingWallet wallet = new CurveVestingWallet{value: 1000e18}(BENEFICIARY, START, DURATION, 3e18);
    TestToken token = new TestToken();

    function test_vestsAlongTheCurve() public {
        assertEq(wallet.vestedAmount(0), 0);
        assertEq(wallet.vestedAmount(START), 0);
        assertEq(wallet.vestedAmount(START + 100 days), QUARTER);
        assertEq(wallet.vestedAmount(START + 200 days), HALF);
        assertEq(wallet.vestedAmount(START + DURATION), 1000e18);
        assertEq(wallet.vestedAmount(type(uint64).max), 1000e18);
        assertEq(wallet.curvature(), 3e18);
        assertEq(deploy(DURATION, -3e18, 1000e18).vestedAmount(START + 200 days), 817574476193643659607);
    }

    function test_anyoneReleasesEtherAndTokensToTheBeneficiary() public {
        token.mint(address(wallet), 1000e18);
        uint256[3] memory due = [QUARTER, HALF, 1000e18];
        for (uint256 i; i < 3; ++i) {
            vm.warp(START + (100 days << i));
            wallet.release();
            wallet.release(address(token));
            assertEq(BENEFICIARY.balance, due[i]);
            assertEq(token.balanceOf(BENEFICIARY), due[i]);
        }
    }

    function testFuzz_withNoCurvatureItIsOpenZeppelins(uint96 amount, uint32 duration, uint32 elapsed) public {
        VestingWallet original = new VestingWallet(BENEFICIARY, START, duration);
        vm.deal(address(original), amount);
        uint64 time = START - 10 + elapsed % (uint64(duration) + 20);
        assertEq(deploy(duration, 0, amount).vestedAmount(time), original.vestedAmount(time));
    }

    function testFuzz_neverGoesBackOrBeyondTheDeposit(uint256 seed) public {
        uint256 amount = spread(seed, 0, type(uint256).max - 1);
        uint64 duration = uint64(spread(seed, 1, type(uint64).max - START));
        uint64 time = START + uint64(uint256(evenly(seed, 0, int256(uint256(duration)) - 1)));
        CurveVestingWallet any = deploy(duration, evenly(seed, -1000e18, 1000e18) >> seed % 70, amount);
        uint256 vested = any.vestedAmount(time);
        assertLe(vested, any.vestedAmount(time + 1));
        assertLe(any.vestedAmount(time + 1), amount);
        assertEq(any.vestedAmount(START + duration), amount);
        vm.deal(address(any), amount + 1);
        assertLe(vested, any.vestedAmount(time));
    }

    function test_aDepositBeyondTheCurvesRangeVestsToo() public {
        assertEq(deploy(DURATION, 0, 1 << 255).vestedAmount(START + 100 days), 1 << 253);
        uint256 atLimit = deploy(DURATION, 3e18, 1 << 159).vestedAmount(START + 1);
        assertGe(deploy(DURATION, 3e18, (1 << 159) + 1).vestedAmount(START + 1), atLimit);
    }

    function test_withNoDurationItIsATimelock() public {
        CurveVestingWallet lock = deploy(0, 3e18, 5);
        assertEq(lock.vestedAmount(START - 1), 0);
        assertEq(lock.vestedAmount(START), 5);
    }

    function test_aCliffHoldsEverythingBackThenCatchesUp() public {
        CurveVestingWalletCliff held =
            new CurveVestingWalletCliff{value: 1000e18}(BENEFICIARY, START, DURATION, 3e18, 100 days);
        token.mint(address(held), 1000e18);
        vm.warp(START + 100 days - 1);
        assertEq(held.releasable() + held.releasable(address(token)), 0);
        vm.warp(START + 100 days);
        assertEq(held.releasable(), QUARTER);
        assertEq(held.releasable(address(token)), QUARTER);
        assertEq(held.vestedAmount(START + 200 days), HALF);
        vm.prank(BENEFICIARY);
        vm.expectRevert(CurveVestingWallet.VestingNeedsBeneficiary.selector);
        held.renounceOwnership();
    }

    function test_aSixDecimalTokenThatReturnsNothingWorks() public {
        AwkwardToken usdt = new AwkwardToken(AwkwardToken.Quirk.ReturnsNothing);
        usdt.setBalance(address(wallet), 1000e6);
        vm.warp(START + 200 days);
        wallet.release(address(usdt));
        assertEq(usdt.balanceOf(BENEFICIARY), 182_425_523);
    }

    function test_aTokenThatReturnsFalseIsRefusedByName() public {
        AwkwardToken liar = new AwkwardToken(AwkwardToken.Quirk.ReturnsFalse);
        vm.expectRevert(abi.encodeWithSelector(SafeERC20.SafeERC20FailedOperation.selector, liar));
        wallet.release(address(liar));
    }

    function test_aTokenWithAFeeVestsWhatArrived() public {
        token.setFee(10);
        token.mint(address(this), 1000);
        assertTrue(token.transfer(address(wallet), 1000));
        vm.warp(START + DURATION);
        wallet.release(address(token));
        assertEq(wallet.released(address(token)), 900);
        assertEq(token.balanceOf(BENEFICIARY), 810);
    }

    function test_aShrinkingBalanceGivesNoPanic() public {
        AwkwardToken rebasing = new AwkwardToken(AwkwardToken.Quirk.ReturnsNothing);
        rebasing.setBalance(address(wallet), 1000);
        vm.warp(START + 200 days);
        wallet.release(address(rebasing));
        rebasing.setBalance(address(wallet), 100);
        assertEq(wallet.releasable(address(rebasing)), 0);
        vm.warp(START + DURATION);
        assertEq(wallet.releasable(address(rebasing)), 100);
    }

    function test_aReentrantBeneficiaryGetsNoMore() public {
        Reenterer greedy = new Reenterer();
        handOver(BENEFICIARY, address(greedy));
        greedy.arm(address(wallet), 0, abi.encodeWithSignature("release()"));
        vm.warp(START + 200 days);
        wallet.release();
        assertTrue(greedy.succeeded());
        assertEq(address(greedy).balance, HALF);

        AwkwardToken hooked = new AwkwardToken(AwkwardToken.Quirk.CallsFirst);
        hooked.setBalance(address(wallet), 1000e18);
        greedy.arm(address(wallet), 0, abi.encodeWithSignature("release(address)", hooked));
        wallet.release(address(hooked));
        assertEq(hooked.balanceOf(address(greedy)), HALF);
    }

    function test_etherThatIsRejectedWaitsForAnotherBeneficiary() public {
        address rejecter = address(new Rejecter());
        handOver(BENEFICIARY, rejecter);
        vm.warp(START + 200 days);
        vm.expectRevert(Errors.FailedCall.selector);
        wallet.release();
        handOver(rejecter, BENEFICIARY);
        wallet.release();
        assertEq(BENEFICIARY.balance, HALF);
    }

    function test_namesWhatIsNotAToken() public {
        CurveVestingWallet[2] memory wallets = [wallet, new CurveVestingWalletCliff(BENEFICIARY, 0, 9, 0, 1)];
        address[2] memory wrong = [address(0), address(new Rejecter())];
        for (uint256 i; i < 4; ++i) {
            vm.expectRevert(abi.encodeWithSelector(AssetNotAToken.selector, wrong[i % 2]));
            wallets[i / 2].release(wrong[i % 2]);
        }
    }

    function test_ownershipCannotBeRenounced() public {
        vm.prank(BENEFICIARY);
        vm.expectRevert(CurveVestingWallet.VestingNeedsBeneficiary.selector);
        wallet.renounceOwnership();
    }

    function test_refusesBadSettings() public {
        vm.expectRevert(abi.encodeWithSelector(Ownable.OwnableInvalidOwner.selector, 0));
        this.deployCliff(address(0), START, 0, 0);
        vm.expectRevert(abi.encodeWithSelector(CurveCurvatureOutOfRange.selector, type(int256).min, 1000e18));
        this.deployCliff(BENEFICIARY, START, type(int256).min, 0);
        vm.expectRevert(
            abi.encodeWithSelector(VestingWalletCliff.InvalidCliffDuration.selector, DURATION + 1, DURATION)
        );
        this.deployCliff(BENEFICIARY, START, 0, DURATION + 1);
        vm.expectRevert(abi.encodeWithSelector(CurveTimeTooLarge.selector, 1 << 64, type(uint64).max));
        this.deployCliff(BENEFICIARY, type(uint64).max, 0, 1);
    }

    function deployCliff(address beneficiary, uint64 start, int256 curvature, uint64 cliff) external {
        new CurveVestingWalletCliff(beneficiary, start, DURATION, curvature, cliff);
    }

    function deploy(uint64 duration, int256 curvature, uint256 amount) private returns (CurveVestingWallet made) {
        made = new CurveVestingWallet(BENEFICIARY, START, duration, curvature);
        vm.deal(address(made), amount);
    }

    function handOver(address from, address to) private {
        vm.prank(from);
        wallet.transferOwnership(to);
    }
}

contract Grantor is TimeHandler {
    CurveVestingWallet public wallet =
        new CurveVestingWalletCliff(BENEFICIARY, START + 10 days, DURATION, -4e18, 50 days);
    TestToken public token = new TestToken();
    uint256 public deposited;
    uint256 private _vested;

    modifier later(uint256 seed) {
        pass(seed, 50 days);
        _;
        uint256 vested = wallet.vestedAmount(uint64(clock));
        assertGe(vested, _vested, "went back");
        assertEq(wallet.vestedAmount(address(token), uint64(clock)), vested, "ether and tokens differ");
        _vested = vested;
    }

    function deposit(uint256 seed, uint96 amount) external later(seed) {
        vm.deal(address(wallet), address(wallet).balance + amount);
        token.mint(address(wallet), amount);
        deposited += amount;
    }

    function releaseEther(uint256 seed) external later(seed) {
        wallet.release();
        assertEq(BENEFICIARY.balance, wallet.vestedAmount(uint64(clock)));
    }

    function releaseTokens(uint256 seed) external later(seed) {
        wallet.release(address(token));
        assertEq(token.balanceOf(BENEFICIARY), wallet.vestedAmount(uint64(clock)));
    }
}

contract CurveVestingWalletInvariantTest is MathTest {
    Grantor grantor = new Grantor();

    function setUp() public {
        targetContract(address(grantor));
    }

    function invariant_whatWasReleasedAndWhatWillBeIsTheDeposit() public {
        (CurveVestingWallet wallet, TestToken token) = (grantor.wallet(), grantor.token());
        vm.warp(grantor.clock() + DURATION + 10 days);
        assertEq(BENEFICIARY.balance + wallet.releasable(), grantor.deposited());
        assertEq(token.balanceOf(BENEFICIARY) + wallet.releasable(address(token)), grantor.deposited());
    }
}
