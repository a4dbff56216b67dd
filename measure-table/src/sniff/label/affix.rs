//! A unit that is part of a name, as in `wind_kmh` or `km_driven`.

use measure_core::__private::table::{Quoted, facts, read_any_unit};
use measure_core::{AnyQuantity, AnyUnit, Error, ErrorKind, kind};

use crate::sniff::words::{NOT_LEADS, STATISTICS};
use crate::split::pieces::is_gap;
use crate::unit::{UnitReader, after_in};
use crate::{cell, error};

/// The most bytes of a unit that is part of a name.
const LONGEST: usize = 40;

impl UnitReader<'_> {
    /// The unit that ends a name. `None` if `suffix` is no unit of the kind, and an error if it
    /// could be two.
    pub fn suffix(self, suffix: &str) -> Option<Result<AnyUnit, Error>> {
        let suffix = suffix.trim_start_matches(is_gap).trim_end();
        let suffix = &*cell::narrowed(Some(suffix).filter(|it| (1..=LONGEST).contains(&it.len()))?);
        // The `min` of `wait_min` is the minute, but that of `angle_min` is a statistic.
        let is_own_symbol = || {
            let unit = read_any_unit(suffix, self.parser);
            unit.is_ok_and(|unit| unit.kind() == Some(self.kind) && is_everyday(&unit))
        };
        if suffix.starts_with(char::is_numeric) || STATISTICS.has(suffix) && !is_own_symbol() {
            return None;
        }
        let has_underscore = suffix.contains('_');
        match self.plain(suffix) {
            Ok(unit) => return Some(Ok(unit)),
            Err(ErrorKind::Ambiguous) if !has_underscore => return Some(Err(self.refusal(suffix))),
            Err(_) => {}
        }
        let mut for_underscores = suffix.match_indices('_').map(|(at, _)| {
            self.plain(&format!("{}/{}", &suffix[..at], suffix[at + 1..].replace('_', "/")))
        });
        for_underscores
            .find_map(|unit| Some(Ok(unit.ok()?)))
            .or_else(|| self.with_a_dropped_slash(suffix))
            .or_else(|| {
                self.suffix(after_in(suffix)?).or(self.plain(after_in(suffix)?).ok().map(Ok))
            })
    }

    /// `kmh` or `mms`. A cut into two symbols is the likelier, and then one into a unit with a row.
    fn with_a_dropped_slash(self, suffix: &str) -> Option<Result<AnyUnit, Error>> {
        // Nobody writes these as a quotient, though `C/A` is a time and any `m/m` a ratio.
        let is_plain = self.is::<kind::Ratio>()
            || self.is::<kind::Time>()
            || self.is::<kind::Length>()
            || self.is::<kind::Mass>();
        if is_plain || suffix.contains(['_', '/', ' ']) {
            return None;
        }
        let cuts = suffix.char_indices().skip(1);
        let readings = cuts.map(|(at, _)| format!("{}/{}", &suffix[..at], &suffix[at..]));
        let (mut units, mut ambiguity) = (Vec::new(), None);
        for text in readings {
            match self.plain(&text) {
                Ok(unit) if is_everyday(&unit) => {
                    let symbols = unit.ascii().to_string().replace('^', "");
                    let rank =
                        (symbols.eq_ignore_ascii_case(&text), facts(&unit).is_listed_everyday);
                    units.push((rank, unit));
                }
                Err(ErrorKind::Ambiguous) => ambiguity = Some(Err(self.refusal(&text))),
                _ => {}
            }
        }
        let Some(&(rank, best)) = units.iter().max_by_key(|(rank, _)| *rank) else {
            return ambiguity;
        };
        Some(match units.iter().find(|other| other.0 == rank && other.1 != best) {
            Some((_, other)) => {
                Err(error!(Ambiguous, "{} may be `{best}` or `{other}`", Quoted(suffix)))
            }
            None => Ok(best),
        })
    }

    /// The unit that starts a name, as in `km_driven`. Most words there say what sort of thing it
    /// is, so only an everyday unit counts, and not in the singular: `second_wait`, `bar_pressure`.
    pub fn lead(self, lead: &str) -> Option<AnyUnit> {
        let lead = lead.trim_end_matches(is_gap);
        if cell::is_letter(lead) || NOT_LEADS.has(lead) {
            return None;
        }
        let unit = self.suffix(lead)?.ok().filter(is_everyday)?;
        let [one, two] = [1.0, 2.0].map(|count| format!("{:#}", AnyQuantity::new(count, unit)));
        (!one[1..].trim().eq_ignore_ascii_case(lead) || one[1..] == two[1..]).then_some(unit)
    }
}

fn is_everyday(unit: &AnyUnit) -> bool {
    facts(unit).is_everyday
}
