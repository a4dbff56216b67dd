//! `Display`, `LowerExp` and `Debug` for quantities. Width, alignment, sign and precision work as
//! they do for a float.

use core::fmt::{self, Alignment, Formatter, Write};

use super::pad::pad;
use super::unit::{UnitStyle, write_suffix};
use crate::quantity::{AnyQuantity, Quantity};
use crate::text::Buffer;
use crate::unit::{Kind, PackedUnit};

/// The formatting options that affect a number and its unit.
#[derive(Clone, Copy)]
pub(super) struct Notation {
    pub precision: Option<usize>,
    /// Whether to write a `+` before a positive number.
    pub plus: bool,
    /// Whether to write an exponent, as in `4.2e3`.
    pub scientific: bool,
    pub style: UnitStyle,
}

impl Notation {
    pub fn of(f: &Formatter<'_>) -> Self {
        let style = if f.alternate() { UnitStyle::Plural } else { UnitStyle::Symbols };
        Self { precision: f.precision(), plus: f.sign_plus(), scientific: false, style }
    }

    /// Writes the sign of `number`, followed by `zeros` zeros of padding.
    pub fn write_sign(self, out: &mut dyn Write, number: f64, zeros: usize) -> fmt::Result {
        match number.is_sign_negative() {
            _ if number.is_nan() => {}
            true => out.write_char('-')?,
            false if self.plus => out.write_char('+')?,
            false => {}
        }
        (0..zeros).try_for_each(|_| out.write_char('0'))
    }

    fn write_number(self, out: &mut dyn Write, number: f64) -> fmt::Result {
        match (self.precision, self.scientific) {
            (None, false) => write!(out, "{number}"),
            (None, true) => write!(out, "{number:e}"),
            (Some(precision), false) => write!(out, "{number:.precision$}"),
            (Some(precision), true) => write!(out, "{number:.precision$e}"),
        }
    }

    /// Writes a non-negative number and its unit. A spelled-out unit is singular after `1`.
    pub fn write(self, out: &mut dyn Write, number: f64, unit: &PackedUnit) -> fmt::Result {
        self.write_number(out, number)?;
        // Ask what was printed: 1.2 with no decimals is `1`, and 1 with one decimal is `1.0`.
        let is_one = || {
            let mut digits = Buffer::<1>::new();
            self.write_number(&mut digits, number).is_ok() && digits.as_str() == "1"
        };
        write_suffix(
            out,
            unit,
            if self.style == UnitStyle::Plural && is_one() {
                UnitStyle::Singular
            } else {
                self.style
            },
        )
    }

    /// Writes the sign, the number and the unit, padded to the formatter's width.
    fn write_padded(self, f: &mut Formatter<'_>, number: f64, unit: &PackedUnit) -> fmt::Result {
        pad(f, Alignment::Right, &|out, zeros| {
            self.write_sign(out, number, zeros)?;
            self.write(out, number.abs(), unit)
        })
    }
}

/// The `Display` value that `Quantity::ascii` returns.
struct Ascii {
    number: f64,
    unit: PackedUnit,
}

impl fmt::Display for Ascii {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        Notation { style: UnitStyle::Ascii, ..Notation::of(f) }.write_padded(
            f,
            self.number,
            &self.unit,
        )
    }
}

macro_rules! written_quantities {
    ($(impl$(<$parameter:ident: $bound:ident>)? for $type:ty;)*) => {$(
        /// Writes `12 in`, or with `{:#}` `12 inches`. Width, alignment, sign and precision work as
        /// they do for a float.
        impl$(<$parameter: $bound>)? fmt::Display for $type {
            fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
                Notation::of(f).write_padded(f, self.number, &self.unit.packed)
            }
        }

        impl$(<$parameter: $bound>)? fmt::LowerExp for $type {
            fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
                Notation { scientific: true, ..Notation::of(f) }.write_padded(f, self.number, &self.unit.packed)
            }
        }

        impl$(<$parameter: $bound>)? fmt::Debug for $type {
            fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
                // Like `Debug` for a float, use an exponent for very large and very small numbers.
                let scientific = self.number != 0.0 && !(1e-5..1e16).contains(&self.number.abs());
                let notation = Notation { scientific, style: UnitStyle::Symbols, ..Notation::of(f) };
                notation.write_padded(f, self.number, &self.unit.packed)
            }
        }

        impl$(<$parameter: $bound>)? $type {
            /// Formats the quantity with only ASCII characters, apart from a custom unit that has
            /// no ASCII spelling.
            ///
            /// ```
            /// # use measure::units::{CELSIUS, MICROMETERS};
            /// assert_eq!((20 * CELSIUS).ascii().to_string(), "20 degC");
            /// assert_eq!(format!("{:.1}", (5 * MICROMETERS).ascii()), "5.0 um");
            /// ```
            pub fn ascii(self) -> impl fmt::Display {
                Ascii { number: self.number, unit: self.unit.packed }
            }
        }
    )*};
}

written_quantities! {
    impl<K: Kind> for Quantity<K>;
    impl for AnyQuantity;
}
