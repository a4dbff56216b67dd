//! Parses a unit that is part of a column's name, at its end (`wind_kmh`) or its start
//! (`km_driven`).
//!
//! The methods extend [`UnitReader`], which parses units for one field and accepts only those of
//! the field's kind (length, speed and so on). Its `parse_plain` takes a unit in the usual
//! notation, such as `km/h`.

use measure_core::__private::table::{Quoted, facts, read_any_unit};
use measure_core::{AnyQuantity, AnyUnit, Error, ErrorKind, kind};

use crate::sniff::words::{NOT_LEADING_UNITS, STATISTICS};
use crate::split::pieces::is_word_break;
use crate::unit::{UnitReader, after_in};
use crate::{cell, error};

/// The greatest length, in bytes, of a unit that is part of a name.
const MAX_UNIT_LEN: usize = 40;

impl UnitReader<'_> {
    /// Parses the end of a name as a unit, such as `kmh`, `m_s` or `in_mm`. Returns `None` if
    /// `suffix` is not a unit of the field's kind, and an error if it is ambiguous.
    pub fn parse_suffix(self, suffix: &str) -> Option<Result<AnyUnit, Error>> {
        let suffix = suffix.trim_start_matches(is_word_break).trim_end();
        let suffix = &*cell::half_width_text(
            Some(suffix).filter(|it| (1..=MAX_UNIT_LEN).contains(&it.len()))?,
        );
        // The `min` of `wait_min` is the minute, but the `min` of `angle_min` is a minimum.
        let is_common_symbol_of_kind = || {
            let unit = read_any_unit(suffix, self.parser);
            unit.is_ok_and(|unit| unit.kind() == Some(self.kind) && is_everyday(&unit))
        };
        if suffix.starts_with(char::is_numeric)
            || STATISTICS.contains(suffix) && !is_common_symbol_of_kind()
        {
            return None;
        }
        let has_underscore = suffix.contains('_');
        match self.parse_plain(suffix) {
            Ok(unit) => return Some(Ok(unit)),
            Err(ErrorKind::Ambiguous) if !has_underscore => {
                return Some(Err(self.error_for(suffix)));
            }
            Err(_) => {}
        }
        // An underscore may stand for a slash. Try that from each underscore on: `kg_m_s` as
        // `kg/m/s`, and then as `kg_m/s`.
        let mut with_slashes = suffix.match_indices('_').map(|(at, _)| {
            self.parse_plain(&format!("{}/{}", &suffix[..at], suffix[at + 1..].replace('_', "/")))
        });
        with_slashes
            .find_map(|unit| Some(Ok(unit.ok()?)))
            .or_else(|| self.parse_with_dropped_slash(suffix))
            .or_else(|| {
                // After `in`, even a word for a statistic is a unit, as in `angle_in_min`.
                self.parse_suffix(after_in(suffix)?)
                    .or(self.parse_plain(after_in(suffix)?).ok().map(Ok))
            })
    }

    /// Parses a quotient that is written without its slash, such as `kmh` or `mms`, by trying a
    /// slash at each position. Only units in common use count. A split into two exact symbols is
    /// preferred, and then a unit that the catalogue lists as a whole, as it does `km/h`. A tie
    /// between different units is an error.
    fn parse_with_dropped_slash(self, suffix: &str) -> Option<Result<AnyUnit, Error>> {
        // Nobody writes these kinds as a quotient, although `C/A` is a time and `m/m` is a ratio.
        let is_never_a_quotient = self.is::<kind::Ratio>()
            || self.is::<kind::Time>()
            || self.is::<kind::Length>()
            || self.is::<kind::Mass>();
        if is_never_a_quotient || suffix.contains(['_', '/', ' ']) {
            return None;
        }
        let cuts = suffix.char_indices().skip(1);
        let quotients = cuts.map(|(at, _)| format!("{}/{}", &suffix[..at], &suffix[at..]));
        let (mut units, mut ambiguity) = (Vec::new(), None);
        for text in quotients {
            match self.parse_plain(&text) {
                Ok(unit) if is_everyday(&unit) => {
                    let symbols = unit.ascii().to_string().replace('^', "");
                    let rank =
                        (symbols.eq_ignore_ascii_case(&text), facts(&unit).is_listed_everyday);
                    units.push((rank, unit));
                }
                Err(ErrorKind::Ambiguous) => ambiguity = Some(Err(self.error_for(&text))),
                _ => {}
            }
        }
        let Some(&(rank, best)) = units.iter().max_by_key(|(rank, _)| *rank) else {
            return ambiguity;
        };
        Some(match units.iter().find(|(other_rank, other)| *other_rank == rank && *other != best) {
            Some((_, other)) => Err(error!(
                Ambiguous,
                "{} may mean `{best}` or `{other}`: write the unit with its slash",
                Quoted(suffix)
            )),
            None => Ok(best),
        })
    }

    /// Parses the start of a name as a unit, as in `km_driven`.
    ///
    /// A first word is usually a description and not a unit. So only a commonly used unit counts,
    /// and not as a single letter or by its singular name: `second_wait` and `bar_pressure` have no
    /// unit.
    pub fn parse_leading_unit(self, start: &str) -> Option<AnyUnit> {
        let start = start.trim_end_matches(is_word_break);
        if cell::is_letter(start) || NOT_LEADING_UNITS.contains(start) {
            return None;
        }
        let unit = self.parse_suffix(start)?.ok().filter(is_everyday)?;
        // `{:#}` prints `1 second` and `2 seconds`. A name with no plural, such as `lux`, counts.
        let [one, two] = [1.0, 2.0].map(|count| format!("{:#}", AnyQuantity::new(count, unit)));
        let (singular, plural) = (one[1..].trim(), two[1..].trim());
        (!singular.eq_ignore_ascii_case(start) || singular == plural).then_some(unit)
    }
}

/// Whether `unit` is made only of units that are user-defined, or that the catalogue marks as in
/// common use: `km` is, and `Mm` is not.
fn is_everyday(unit: &AnyUnit) -> bool {
    facts(unit).is_everyday
}
