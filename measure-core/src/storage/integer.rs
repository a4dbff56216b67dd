//! From an `f64` to an integer, with nothing dropped in silence.

use core::fmt;

use crate::convert::paper;
use crate::error::{Error, error};
use crate::quantity::{Exact, Primitive};

/// The nearest whole number, taking a large short decimal for what was typed. `None` past 128 bits.
pub(super) fn nearest(number: f64) -> Option<Exact> {
    const TWO_TO_THE_127: f64 = i128::MAX as f64;
    match paper::large_integer(number).filter(|_| number.abs() >= paper::EXACT_INTEGERS) {
        Some(integer) => Some(Exact::signed(integer)),
        None if number.abs() < TWO_TO_THE_127 => Some(Exact::signed(paper::round(number) as i128)),
        None => {
            (0.0..2.0 * TWO_TO_THE_127).contains(&number).then_some(Exact::Natural(number as u128))
        }
    }
}

/// `integer` as a `T`. `shown` is the value as the user gave it.
// Inlined, so that without `alloc` nothing is linked to print what would be dropped.
#[inline(always)]
pub(super) fn narrow<T: Primitive>(
    integer: Option<Exact>,
    shown: &dyn fmt::Display,
) -> Result<T, Error> {
    integer.and_then(T::from_exact).ok_or_else(|| {
        error!(OutOfRange, "{shown} is out of range for the field's type, `{}`", T::NAME)
    })
}
