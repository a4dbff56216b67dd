//! `mixed`, which formats a quantity in several units, as in `5 ft 3 in`.

use core::fmt::{self, Alignment, Write};

use super::pad::pad;
use super::quantity::Notation;
use crate::convert::rounding;
use crate::quantity::Quantity;
use crate::text::{Buffer, read};
use crate::unit::{Linear, PackedUnit, Unit};

/// The `Display` value that [`Quantity::mixed`] returns.
struct Mixed<const N: usize> {
    /// The whole quantity, in the smallest unit.
    total: f64,
    /// The units from the largest to the smallest, each with its size in the smallest unit. The
    /// size is `None` for a unit that is skipped, and for the smallest unit itself.
    units: [(PackedUnit, Option<f64>); N],
}

impl<K: Linear> Quantity<K> {
    /// Formats the quantity in several units, as in `6 ft 3 in`.
    ///
    /// A precision applies to the last part, and rounding carries into the larger parts. A unit is
    /// skipped unless it is a whole multiple of the next smaller unit and belongs to the same
    /// system, because the text would not parse back otherwise.
    ///
    /// ```
    /// # use measure::units::{FEET, INCHES, METERS};
    /// assert_eq!((1.905 * METERS).mixed([FEET, INCHES]).to_string(), "6 ft 3 in");
    /// assert_eq!(format!("{:.0}", (83.999 * INCHES).mixed([FEET, INCHES])), "7 ft 0 in");
    /// ```
    pub fn mixed<const N: usize>(self, units: [Unit<Self>; N]) -> impl fmt::Display {
        const { assert!(N > 0, "`mixed` needs at least one unit") };
        let mut units = units.map(|unit| (unit.packed, None));
        units.sort_unstable_by(|a, b| b.0.size().to_f64().total_cmp(&a.0.size().to_f64()));
        // The last unit that was not skipped, and its size in the smallest unit.
        let (mut smaller, mut smaller_size) = (units[N - 1].0, 1.0);
        let total = self.number_in(&smaller);
        for (unit, size) in units[..N - 1].iter_mut().rev() {
            if let Some(step) = read::part_ratio(unit, &smaller)
                .ok()
                .filter(|&step| step == rounding::truncate(step))
            {
                (smaller, smaller_size) = (*unit, smaller_size * step);
                *size = Some(smaller_size);
            }
        }
        Mixed { total, units }
    }
}

/// Rounds `number` exactly as formatting it with `precision` would.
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
            // A total too large to be split exactly is written in the smallest unit alone.
            for (unit, size) in self.units.iter().filter(|_| total < rounding::EXACT_INTEGERS) {
                let Some(size) = size else { continue };
                let remainder = rest % size;
                Notation { precision: None, ..notation }.write(
                    out,
                    (rest - remainder) / size,
                    unit,
                )?;
                out.write_char(' ')?;
                rest = remainder;
            }
            // Remove the rounding error that the remainder inherits from the total, so that 13.1 in
            // ends in `1.1 in`, as long as the text still parses back to the total.
            let short = rounding::snap(rest, total);
            let reads_back =
                total - rest + short == total && rounding::snap_product(total) == total;
            notation.write(out, if reads_back { short } else { rest }, &self.units[N - 1].0)
        })
    }
}
