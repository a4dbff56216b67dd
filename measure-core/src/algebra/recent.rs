//! The units of the latest products.
//!
//! Finding the unit that one would write takes far longer than the arithmetic, and a loop asks for
//! the same few again and again. So with `std` each thread keeps its last answers.

use crate::unit::{AnyKind, PackedUnit};

/// All that the unit of a product depends on.
#[derive(Clone, Copy)]
#[cfg(feature = "std")]
struct Question {
    units: [PackedUnit; 2],
    sign: i8,
    kind: AnyKind,
}

/// A factor and a unit.
type Answer = (f64, PackedUnit);

/// What `work` gives for a product or a quotient of these units, whose result is of `kind`.
#[cfg(feature = "std")]
#[inline]
pub(super) fn remembered(
    [left, right]: [&PackedUnit; 2],
    sign: i8,
    kind: AnyKind,
    work: impl Fn() -> Answer,
) -> Answer {
    use core::cell::RefCell;

    const BITS: u32 = 5;
    std::thread_local! {
        static RECENT: RefCell<[Option<(Question, Answer)>; 1 << BITS]> =
            const { RefCell::new([None; _]) };
    }

    let hash = left.fingerprint() ^ right.fingerprint().rotate_left(13) ^ sign as u32;
    let place = (hash.wrapping_mul(0x9e37_79b9) >> (u32::BITS - BITS)) as usize;
    RECENT.with_borrow_mut(|recent| match &mut recent[place] {
        Some((asked, answer))
            if asked.units[0].is_identical(left)
                && asked.units[1].is_identical(right)
                && (asked.sign, asked.kind) == (sign, kind) =>
        {
            *answer
        }
        slot => slot.insert((Question { units: [*left, *right], sign, kind }, work())).1,
    })
}

#[cfg(not(feature = "std"))]
pub(super) fn remembered(
    _: [&PackedUnit; 2],
    _: i8,
    _: AnyKind,
    work: impl Fn() -> Answer,
) -> Answer {
    work()
}
