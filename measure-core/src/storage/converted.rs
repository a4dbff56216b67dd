//! Stores a number that has been converted to its field's unit.
//!
//! Nothing here depends on the kind of the quantity, so all the kinds share the code for each type.

use super::integer;
use super::quantity_input::refuse_overflow;
use crate::convert::{Converter, paper};
use crate::error::{Error, error};
use crate::field::{FieldInfo, Flag};
use crate::quantity::{AnyQuantity, Exact, Number};
use crate::text::Count;
use crate::unit::AnyUnit;

/// A number before and after its conversion.
#[derive(Clone, Copy)]
pub(super) struct Converted {
    pub before: f64,
    pub after: f64,
    pub converter: Converter,
}

impl Converted {
    #[inline(always)]
    pub fn new(number: f64, converter: Converter) -> Self {
        Self { before: number, after: converter.convert(number), converter }
    }

    /// The number as a `T`. `given` is the quantity as it came in, for a message. The range is checked
    /// too if `checks_range`.
    #[inline(always)]
    pub fn store<T: Number>(
        self,
        given: impl Fn() -> AnyQuantity,
        info: &FieldInfo,
        checks_range: bool,
    ) -> Result<T, Error> {
        let stored =
            if T::IS_INTEGER { self.whole(&given, info)? } else { T::from_f64(self.after) };
        if info.has(Flag::Infinite) {
            refuse_overflow(self.before, stored.as_f64())?;
        }
        if checks_range {
            info.check_number_given(stored, given)?;
        }
        Ok(stored)
    }

    /// [`store`](Self::store), for a number that has been read from an input. `count_in` gives how
    /// many of some unit that input is, digit for digit.
    #[inline]
    pub fn store_read<T: Number>(
        self,
        count_in: impl Fn(AnyUnit) -> Option<Count>,
        given: impl Fn() -> AnyQuantity,
        info: &FieldInfo,
        checks_range: bool,
    ) -> Result<T, Error> {
        if let Some(count) = self.long_count::<T>(count_in, info) {
            return integer::narrow(Some(count), &count);
        }
        let stored: T = self.store(given, info, checks_range)?;
        refuse_overflow(self.before, stored.as_f64()).map(|()| stored)
    }

    /// The integer that `count_in` gives, if it is so long that an `f64` may have lost a digit of it.
    /// A type of 32 bits holds no such integer.
    #[inline]
    pub fn long_count<T: Number>(
        self,
        count_in: impl Fn(AnyUnit) -> Option<Count>,
        info: &FieldInfo,
    ) -> Option<Exact> {
        if !T::IS_INTEGER || size_of::<T>() <= 4 || self.after.abs() < paper::SURE_INTEGERS {
            return None;
        }
        let count = count_in(*info.unit?)?;
        if info.has(Flag::Round) { count.nearest() } else { count.exact() }
    }

    /// The number as an integer. It must be whole, unless the field has `round`.
    #[inline]
    fn whole<T: Number>(
        self,
        given: &impl Fn() -> AnyQuantity,
        info: &FieldInfo,
    ) -> Result<T, Error> {
        let (integer, is_exact) = if size_of::<T>() <= 4 {
            let (integer, is_exact) = self.narrow_integer();
            (Some(Exact::signed(integer.into())), is_exact)
        } else {
            self.wide_integer()
        };
        match integer.and_then(T::from_exact) {
            Some(stored) if is_exact || info.has(Flag::Round) => Ok(stored),
            fitting => Err(refusal(self.after, fitting.is_none().then_some(T::NAME), given, info)),
        }
    }

    /// The nearest integer, for a type of at most 32 bits, and whether the number is that as on paper.
    // Firmware has one copy for all its types.
    #[cfg_attr(feature = "std", inline)]
    #[cfg_attr(not(feature = "std"), inline(never))]
    fn narrow_integer(self) -> (i64, bool) {
        let whole = paper::round(self.after);
        (paper::small_integer(whole), (self.after - whole).abs() <= self.tolerance())
    }

    /// The same for a wider type, where an `f64` may have lost the last digits.
    #[inline]
    fn wide_integer(self) -> (Option<Exact>, bool) {
        let Self { before, after, converter } = self;
        let whole = paper::round(after);
        let is_exact = if after.abs() < paper::EXACT_INTEGERS {
            (after - whole).abs() <= self.tolerance().min(1.0 / 16.0)
        } else {
            // An `f64` this large has lost its last digits, unless they are known to be zeros.
            before.abs() < paper::EXACT_INTEGERS
                && (converter.is_binary_shift() || paper::is_short(after))
        };
        match converter.is_binary_shift() && after.abs() < 1e38 {
            true => (Some(Exact::signed(whole as i128)), is_exact),
            false => (integer::nearest(after), is_exact),
        }
    }

    /// How far the conversion's rounding may have moved the number.
    #[inline]
    fn tolerance(self) -> f64 {
        if self.converter.is_identity() { 0.0 } else { self.after.abs() * paper::TOLERANCE }
    }
}

/// Why `number` is no value of an integer field. If it does not fit the type, `too_small` names that.
#[cold]
fn refusal(
    number: f64,
    too_small: Option<&str>,
    given: impl Fn() -> AnyQuantity,
    info: &FieldInfo,
) -> Error {
    // The field's own range is the better reason.
    if let Err(out_of_range) = info.check_number_given(number, &given) {
        return out_of_range;
    }
    let converted = || AnyQuantity::new(number, info.unit.copied().unwrap_or(given().unit));
    match too_small {
        Some(name) => {
            error!(OutOfRange, "{:?} is out of range for the field's type, `{name}`", given())
        }
        None if number == paper::round(number) => {
            error!(Inexact, "{:?} has more digits than a float keeps: give it as text", converted())
        }
        None => error!(
            Inexact,
            "{:?} is {:?}, and the field holds only whole numbers",
            given(),
            converted()
        ),
    }
}
