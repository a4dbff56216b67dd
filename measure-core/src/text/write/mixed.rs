//! Writes a quantity in parts, as in `5 ft 3 in`.

use core::fmt::{self, Alignment, Write};

use super::pad::pad;
use super::quantity::Notation;
use crate::convert::paper;
use crate::quantity::Quantity;
use crate::text::{Buffer, read};
use crate::unit::{Linear, PackedUnit, Unit};

struct Mixed<const N: usize> {
    /// The quantity in the last unit.
    total: f64,
    /// Largest first, each with how many of the last it holds. One that cannot be a part has
    /// `None`.
    units: [(PackedUnit, Option<f64>); N],
}

impl<K: Linear> Quantity<K> {
    /// The quantity in parts. A precision applies to the last part, and rounding carries.
    ///
    /// A unit is left out unless it is a whole number of the next smaller one and of the same
    /// system, since the text would not read back.
    ///
    /// ```
    /// # use measure::units::{FEET, INCHES, METERS};
    /// assert_eq!((1.905 * METERS).mixed([FEET, INCHES]).to_string(), "6 ft 3 in");
    /// assert_eq!(format!("{:.0}", (83.999 * INCHES).mixed([FEET, INCHES])), "7 ft 0 in");
    /// ```
    pub fn mixed<const N: usize>(self, units: [Unit<Self>; N]) -> impl fmt::Display {
        const { assert!(N > 0, "`mixed` needs at least one unit") };
        let mut units = units.map(|unit| (unit.packed, None));
        units.sort_unstable_by(|a, b| b.0.size().hi.total_cmp(&a.0.size().hi));
        let mut smaller = (units[N - 1].0, 1.0);
        let total = self.number_in(&smaller.0);
        for (unit, count) in units[..N - 1].iter_mut().rev() {
            if let Some(step) =
                read::step(unit, &smaller.0).ok().filter(|&step| step == paper::truncate(step))
            {
                smaller = (*unit, smaller.1 * step);
                *count = Some(smaller.1);
            }
        }
        Mixed { total, units }
    }
}

/// `number` as it would be printed with this precision.
fn rounded(number: f64, precision: Option<usize>) -> f64 {
    let mut digits = Buffer::<64>::new();
    let printed = precision.and_then(|precision| write!(digits, "{number:.precision$}").ok());
    printed.and_then(|()| digits.as_str().parse().ok()).unwrap_or(number)
}

impl<const N: usize> fmt::Display for Mixed<N> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let notation = Notation::of(f);
        let total = rounded(self.total.abs(), notation.precision);
        pad(f, Alignment::Right, &|out, zeros| {
            notation.write_sign(out, self.total, zeros)?;
            let mut rest = total;
            for (unit, count) in self.units.iter().filter(|_| total < paper::EXACT_INTEGERS) {
                let Some(count) = count else { continue };
                let remainder = rest % count;
                Notation { precision: None, ..notation }.write(
                    out,
                    (rest - remainder) / count,
                    unit,
                )?;
                out.write_char(' ')?;
                rest = remainder;
            }
            // The remainder of a short decimal is one too, but has the total's rounding error.
            let short = paper::snap(rest, total);
            let reads_back = total - rest + short == total && paper::product(total) == total;
            notation.write(out, if reads_back { short } else { rest }, &self.units[N - 1].0)
        })
    }
}
