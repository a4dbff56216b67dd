//! Counts a quantity digit for digit, for the fields that hold more than an `f64` does.

use core::cell::Cell;

use super::number::{Decimal, Numeral};
use crate::convert::{Converter, paper};
use crate::quantity::{AnyQuantity, Exact};
use crate::text::wide::{divide, multiply};
use crate::unit::AnyUnit;

/// The parts of a quantity so far, as a count of one unit.
pub(crate) struct Tally {
    unit: AnyUnit,
    /// `None` once a part has had more digits than are known.
    count: Cell<Option<Count>>,
}

impl Tally {
    pub(super) const fn new(unit: AnyUnit) -> Self {
        Self { unit, count: Cell::new(None) }
    }

    pub(super) fn start(&self, part: &Numeral, unit: AnyUnit) {
        self.count.set(Count::ZERO.plus(part, &unit, &self.unit));
    }

    pub(super) fn add(&self, part: &Numeral, unit: AnyUnit) {
        self.count.set(self.count.get().and_then(|count| count.plus(part, &unit, &self.unit)));
    }

    pub(super) fn finish(self, is_negative: bool) -> Option<Count> {
        Some(Count { is_negative, ..self.count.get()? })
    }
}

/// A number of some unit, with up to 38 digits before its point.
#[derive(Clone, Copy)]
pub(crate) struct Count {
    is_negative: bool,
    whole: u128,
    fraction: f64,
}

impl Count {
    const ZERO: Self = Self { is_negative: false, whole: 0, fraction: 0.0 };

    /// How many of `unit` a quantity is, if its number has few enough digits to have been typed.
    pub fn of(quantity: AnyQuantity, unit: &AnyUnit) -> Option<Self> {
        let count = Self::ZERO.plus(&Numeral::of_float(quantity.number)?, &quantity.unit, unit)?;
        Some(Self { is_negative: quantity.number < 0.0, ..count })
    }

    /// How many of `counted` a whole number of `unit` is.
    pub fn of_whole(whole: Exact, unit: &AnyUnit, counted: &AnyUnit) -> Option<Self> {
        let (is_negative, digits) = match whole {
            Exact::Negative(integer) => (true, integer.unsigned_abs()),
            Exact::Natural(integer) => (false, integer),
        };
        let value = if is_negative { -(digits as f64) } else { digits as f64 };
        Self::of_signed(
            &Numeral { value, decimal: Some(Decimal { digits, exponent: 0 }) },
            unit,
            counted,
        )
    }

    /// How many of `counted` a number of `unit` is.
    pub fn of_signed(numeral: &Numeral, unit: &AnyUnit, counted: &AnyUnit) -> Option<Self> {
        let count =
            Self::ZERO.plus(&Numeral { value: numeral.value.abs(), ..*numeral }, unit, counted)?;
        Some(Self { is_negative: numeral.value.is_sign_negative(), ..count })
    }

    /// A number with no unit, if its digits are known. It does not call `times`, whose 128-bit
    /// arithmetic would add 2 KB to a firmware.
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

    /// `None` if there is a fraction.
    pub fn exact(self) -> Option<Exact> {
        self.nearest().filter(|_| self.fraction == 0.0)
    }

    /// With a half away from zero.
    pub fn nearest(self) -> Option<Exact> {
        let magnitude = self.whole.checked_add(paper::round(self.fraction) as u128)?;
        match self.is_negative && (magnitude > 0 || self.fraction > 0.0) {
            true => 0_i128.checked_sub_unsigned(magnitude).map(Exact::Negative),
            false => Some(Exact::Natural(magnitude)),
        }
    }

    /// The next whole number upwards, or downwards, as its sign and magnitude.
    pub fn rounded(self, is_upwards: bool) -> Option<(bool, u128)> {
        let carried = paper::truncate(self.fraction);
        let is_raised = self.fraction > carried && is_upwards != self.is_negative;
        Some((self.is_negative, self.whole.checked_add(carried as u128 + u128::from(is_raised))?))
    }

    /// Adds a part. `None` if that has more digits than are known.
    fn plus(self, part: &Numeral, unit: &AnyUnit, counted: &AnyUnit) -> Option<Self> {
        /// Below this an `f64` is right to well under one.
        const SMALL: f64 = 1e14;
        let converter = Converter::between(unit, counted).filter(Converter::is_linear)?;
        let ratio = decimal_ratio(&converter).or_else(|| {
            let (below, above) = decimal_ratio(&Converter::between(counted, unit)?)?;
            Some((above, below))
        });
        let exact = part.decimal.zip(ratio).and_then(|(decimal, ratio)| times(decimal, ratio));
        let (whole, fraction) = exact.or_else(|| {
            let number = Some(converter.convert(part.value)).filter(|number| *number < SMALL)?;
            Some((number as u128, number - paper::truncate(number)))
        })?;
        Some(Self {
            whole: self.whole.checked_add(whole)?,
            fraction: self.fraction + fraction,
            ..self
        })
    }
}

/// The converter's factor as a fraction, if it is a decimal whose every digit is known.
fn decimal_ratio(converter: &Converter) -> Option<(u128, u128)> {
    let ratio = converter.convert(1.0);
    if converter.is_binary_shift() {
        (1.0..1e38).contains(&ratio).then_some((ratio as u128, 1))
    } else if ratio < paper::EXACT_INTEGERS {
        let decimal = Numeral::of_float(ratio).filter(|_| paper::is_short(ratio))?.decimal?;
        Some((decimal.digits, 10_u128.pow(decimal.exponent.unsigned_abs())))
    } else {
        Some((paper::large_integer(ratio)?.try_into().ok()?, 1))
    }
}

/// The whole part and the fraction of a product.
fn times(Decimal { digits, exponent }: Decimal, ratio: (u128, u128)) -> Option<(u128, f64)> {
    let power = if digits == 0 { 1 } else { 10_u128.checked_pow(exponent.unsigned_abs())? };
    let (up, down) = if exponent >= 0 { (power, 1) } else { (1, power) };
    let (above, below) =
        (digits.checked_mul(ratio.0)?.checked_mul(up)?, ratio.1.checked_mul(down)?);
    Some((above / below, (above % below) as f64 / below as f64))
}
