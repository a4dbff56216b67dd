//! Converts a quantity to a count of some unit without rounding it to an `f64`.
//!
//! Integer and `Duration` fields can hold more digits than an `f64`. For example, `400d 1ns` is a
//! 17-digit number of nanoseconds, and an `f64` would lose the last digit.

use core::cell::Cell;

use super::number::{Decimal, Numeral};
use crate::convert::{Converter, rounding};
use crate::quantity::{AnyQuantity, Exact};
use crate::text::wide_integer::{divide, multiply};
use crate::unit::AnyUnit;

/// A running total of the parts of a quantity, such as `400d` and `1ns`. It ends as an
/// [`ExactCount`].
///
/// The parser reaches it through the shared [`Context`](super::Context), hence the `Cell`.
pub(crate) struct ExactSum {
    /// The unit that the total is counted in.
    unit: AnyUnit,
    /// `None` before the first part, and after a part that could not be counted accurately.
    count: Cell<Option<ExactCount>>,
}

impl ExactSum {
    pub(super) const fn new(unit: AnyUnit) -> Self {
        Self { unit, count: Cell::new(None) }
    }

    /// Resets the total to the first part. This discards what an earlier attempt at parsing the
    /// same text has added.
    pub(super) fn start(&self, part: &Numeral, unit: AnyUnit) {
        self.count.set(ExactCount::ZERO.plus(part, &unit, &self.unit));
    }

    pub(super) fn add(&self, part: &Numeral, unit: AnyUnit) {
        self.count.set(self.count.get().and_then(|count| count.plus(part, &unit, &self.unit)));
    }

    /// Returns the total, with the sign of the whole quantity.
    pub(super) fn finish(self, is_negative: bool) -> Option<ExactCount> {
        Some(ExactCount { is_negative, ..self.count.get()? })
    }
}

/// A number of some unit, with an exact whole part of up to 38 digits and an approximate fraction.
///
/// The constructors return `None` if the result overflows, if its whole part cannot be known
/// exactly, or if the conversion is not a plain multiplication, as from °C to K.
#[derive(Clone, Copy)]
pub(crate) struct ExactCount {
    is_negative: bool,
    whole: u128,
    /// The sum of the fractions of all parts, so it may be 1 or more.
    fraction: f64,
}

impl ExactCount {
    const ZERO: Self = Self { is_negative: false, whole: 0, fraction: 0.0 };

    /// Converts `quantity` to a count of `unit`. Returns `None` if its number has too many digits
    /// to be recovered from the `f64`.
    pub fn of(quantity: AnyQuantity, unit: &AnyUnit) -> Option<Self> {
        let count = Self::ZERO.plus(&Numeral::of_float(quantity.number)?, &quantity.unit, unit)?;
        Some(Self { is_negative: quantity.number < 0.0, ..count })
    }

    /// Converts an integer in `unit` to a count of `target`.
    pub fn of_whole(whole: Exact, unit: &AnyUnit, target: &AnyUnit) -> Option<Self> {
        let (is_negative, digits) = match whole {
            Exact::Negative(integer) => (true, integer.unsigned_abs()),
            Exact::Natural(integer) => (false, integer),
        };
        let value = if is_negative { -(digits as f64) } else { digits as f64 };
        Self::of_signed(
            &Numeral { value, decimal: Some(Decimal { digits, exponent: 0 }) },
            unit,
            target,
        )
    }

    /// Converts a parsed number in `unit` to a count of `target`, keeping its sign.
    pub fn of_signed(numeral: &Numeral, unit: &AnyUnit, target: &AnyUnit) -> Option<Self> {
        let count =
            Self::ZERO.plus(&Numeral { value: numeral.value.abs(), ..*numeral }, unit, target)?;
        Some(Self { is_negative: numeral.value.is_sign_negative(), ..count })
    }

    /// Converts a parsed number that has no unit, if its digits are known.
    ///
    /// This avoids [`times_ratio`], whose 128-bit arithmetic would add 2 KB to a firmware image.
    pub fn of_numeral(numeral: &Numeral) -> Option<Self> {
        let Decimal { digits, exponent } = numeral.decimal?;
        let exponent = if digits == 0 { 0 } else { exponent };
        if exponent < -38 {
            return None;
        }
        let (mut whole, mut fraction) = (digits.to_le_bytes(), 0.0);
        for _ in exponent..0 {
            fraction = (fraction + f64::from(divide(&mut whole, 10))) / 10.0;
        }
        (0..exponent).all(|_| multiply(&mut whole, 10, 0) == 0).then(|| Self {
            is_negative: numeral.value < 0.0,
            whole: u128::from_le_bytes(whole),
            fraction,
        })
    }

    /// Returns the count as an integer, or `None` if it has a fraction.
    pub fn exact(self) -> Option<Exact> {
        self.nearest().filter(|_| self.fraction == 0.0)
    }

    /// Rounds to the nearest integer, with halves away from zero. Returns `None` on overflow.
    pub fn nearest(self) -> Option<Exact> {
        let magnitude = self.whole.checked_add(rounding::round(self.fraction) as u128)?;
        // A negative count that rounds to zero stays `Negative`, but `-0` does not.
        match self.is_negative && (magnitude > 0 || self.fraction > 0.0) {
            true => 0_i128.checked_sub_unsigned(magnitude).map(Exact::Negative),
            false => Some(Exact::Natural(magnitude)),
        }
    }

    /// Rounds up (ceiling) or down (floor). Returns whether the count is negative, and the
    /// magnitude of the result.
    pub fn rounded(self, is_upwards: bool) -> Option<(bool, u128)> {
        let carried = rounding::truncate(self.fraction);
        let is_raised = self.fraction > carried && is_upwards != self.is_negative;
        Some((self.is_negative, self.whole.checked_add(carried as u128 + u128::from(is_raised))?))
    }

    /// Adds `part`, which is in `unit`, to this count of `target`.
    fn plus(self, part: &Numeral, unit: &AnyUnit, target: &AnyUnit) -> Option<Self> {
        /// Below this limit, the rounding error of an `f64` is far less than 1.
        const SMALL: f64 = 1e14;
        let converter = Converter::between(unit, target).filter(Converter::is_linear)?;
        // Seconds to minutes is 1/60, which is no decimal, but its inverse is.
        let ratio = decimal_ratio(&converter).or_else(|| {
            let (denominator, numerator) = decimal_ratio(&Converter::between(target, unit)?)?;
            Some((numerator, denominator))
        });
        let exact =
            part.decimal.zip(ratio).and_then(|(decimal, ratio)| times_ratio(decimal, ratio));
        let (whole, fraction) = exact.or_else(|| {
            let number = Some(converter.convert(part.value)).filter(|number| *number < SMALL)?;
            Some((number as u128, number - rounding::truncate(number)))
        })?;
        Some(Self {
            whole: self.whole.checked_add(whole)?,
            fraction: self.fraction + fraction,
            ..self
        })
    }
}

/// The converter's factor as a numerator and a denominator, if it is a decimal that is known
/// exactly.
fn decimal_ratio(converter: &Converter) -> Option<(u128, u128)> {
    let ratio = converter.convert(1.0);
    if converter.is_binary_shift() {
        // A power of two, such as 1024 for KiB to bytes, is exact in an `f64`.
        (1.0..1e38).contains(&ratio).then_some((ratio as u128, 1))
    } else if ratio < rounding::EXACT_INTEGERS {
        let decimal = Numeral::of_float(ratio).filter(|_| rounding::is_short(ratio))?.decimal?;
        Some((decimal.digits, 10_u128.pow(decimal.exponent.unsigned_abs())))
    } else {
        Some((rounding::large_integer(ratio)?.try_into().ok()?, 1))
    }
}

/// Multiplies a decimal by the fraction `ratio`. Returns the whole part and the fractional part.
fn times_ratio(Decimal { digits, exponent }: Decimal, ratio: (u128, u128)) -> Option<(u128, f64)> {
    let power = if digits == 0 { 1 } else { 10_u128.checked_pow(exponent.unsigned_abs())? };
    let (up, down) = if exponent >= 0 { (power, 1) } else { (1, power) };
    let (numerator, denominator) =
        (digits.checked_mul(ratio.0)?.checked_mul(up)?, ratio.1.checked_mul(down)?);
    Some((numerator / denominator, (numerator % denominator) as f64 / denominator as f64))
}
