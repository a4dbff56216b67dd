//! Converts an `f64` to an integer type, with an error where `as` would saturate.

use core::fmt;

use crate::convert::rounding;
use crate::error::{Error, error};
use crate::quantity::{Exact, Primitive};

/// The integer nearest to `number`, or `None` if it does not fit in 128 bits.
///
/// A large number with few significant digits gives the decimal that was typed: `1e30` gives
/// exactly 10³⁰, and not the value of the nearest `f64`.
pub(super) fn nearest(number: f64) -> Option<Exact> {
    const TWO_TO_THE_127: f64 = i128::MAX as f64;
    match rounding::large_integer(number).filter(|_| number.abs() >= rounding::EXACT_INTEGERS) {
        Some(integer) => Some(Exact::signed(integer)),
        None if number.abs() < TWO_TO_THE_127 => {
            Some(Exact::signed(rounding::round(number) as i128))
        }
        None => {
            // Only a `u128` can hold this, and a float so large has no fraction.
            (0.0..2.0 * TWO_TO_THE_127).contains(&number).then_some(Exact::Natural(number as u128))
        }
    }
}

/// Converts `integer` to a `T`. If it does not fit, or is `None` for a number beyond 128 bits, the
/// error quotes `shown`.
// Inlined, so that without `alloc` no code is linked to format the unused arguments.
#[inline(always)]
pub(super) fn to_field_type<T: Primitive>(
    integer: Option<Exact>,
    shown: &dyn fmt::Display,
) -> Result<T, Error> {
    integer.and_then(T::from_exact).ok_or_else(|| {
        error!(OutOfRange, "{shown} is out of range for the field's type, `{}`", T::NAME)
    })
}
