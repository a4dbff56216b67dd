//! A field's unit, as a heading writes it: in brackets, or cut to fit into a name.

use std::borrow::Cow;

use measure_core::__private::table::{
    ColumnUnit, Numeral, Quoted, TableField, facts, leading_number, mark_of, read_any_unit,
};
use measure_core::{
    AnyKind, AnyQuantity, AnyUnit, DecimalMark, Error, ErrorKind, FieldInfo, Kind, Parser, kind,
    units,
};

use super::remark::{SCALES, is_statistic};
use crate::cell;
use crate::error;

/// Reads the units of one field.
#[derive(Clone, Copy)]
pub(crate) struct UnitReader<'a> {
    field: &'a FieldInfo,
    kind: AnyKind,
    parser: &'a Parser<'a>,
}

impl<'a> UnitReader<'a> {
    pub fn new(field: &'a FieldInfo, parser: &'a Parser<'a>) -> Option<Self> {
        Some(Self { field, kind: field.kind()?, parser })
    }

    fn is<K: Kind>(self) -> bool {
        self.kind == AnyKind::of::<K>()
    }

    /// Most texts that are tried are no unit, and a message that suggests one is slow to write. So
    /// a refusal is only its kind, until it is to be reported.
    fn plain(self, text: &str) -> Result<AnyUnit, ErrorKind> {
        const OF_A_RATIO: [&str; 6] =
            ["-", "unitless", "dimensionless", "no unit", "fraction", "ratio"];
        if self.is::<kind::Ratio>() && cell::is_among(text, &OF_A_RATIO) {
            return Ok(units::ONE.to_any());
        }
        let unit = self
            .field
            .read_unit(&with_degree_sign(text), self.parser)
            .map_err(|fault| fault.kind())?;
        self.field.fit(unit).map_err(|error| error.kind())
    }

    /// Why `text` is no unit of the field.
    #[cold]
    pub fn refusal(self, text: &str) -> Error {
        let plain = &*cell::narrowed(text);
        let unit = self.ambiguous_part(plain).unwrap_or(plain);
        match self.field.read_unit(&with_degree_sign(unit), self.parser) {
            Err(fault) => fault.into(),
            Ok(_) => error!(WrongDimension, "{} is no unit of this field", Quoted(text)),
        }
    }

    /// A unit that stands by itself, in brackets or in a row of units. It may have a scale.
    pub fn apart(self, text: &str) -> Result<ColumnUnit, ErrorKind> {
        let text = &*cell::narrowed(text);
        self.plain(text).map(ColumnUnit::from).or_else(|kind| {
            let after_in = || Some(self.plain(after_in(text)?).ok()?.into());
            let unit = after_in().or_else(|| self.clock(text)).or_else(|| self.scaled(text));
            unit.ok_or_else(|| self.ambiguous_part(text).map_or(kind, |_| ErrorKind::Ambiguous))
        })
    }

    /// The unit after an `in` or a scale, if it could be two.
    fn ambiguous_part(self, text: &str) -> Option<&str> {
        let mut units = after_in(text).into_iter().chain(self.scales(text).map(|(_, unit)| unit));
        units.find(|unit| self.plain(unit) == Err(ErrorKind::Ambiguous))
    }

    /// `hh:mm:ss`, `mm:ss.0` or `min:s/km`.
    fn clock(self, text: &str) -> Option<ColumnUnit> {
        let (pattern, per) = text.split_at(text.find('/').unwrap_or(text.len()));
        let place = |part: &str| {
            let part = part.trim().to_ascii_lowercase();
            let spellings = [["h", "hh", "hr"], ["m", "mm", "min"], ["s", "ss", "sec"]];
            spellings.iter().position(|spellings| spellings.contains(&&*part))
        };
        let parts = pattern.split(['.', ',']).next()?.split(':').map(place);
        // Under three parts, no unit says which two a shorter cell has.
        let first = match parts.collect::<Option<Vec<_>>>()?[..] {
            [0, 1] => "h",
            [1, 2] => "min",
            [0, 1, 2] => "s",
            _ => return None,
        };
        Some(ColumnUnit { is_clock: true, ..self.plain(&format!("{first}{per}")).ok()?.into() })
    }

    /// `100 ft`, `x10 m`, `10s deg` or `tenths of mm`.
    fn scaled(self, text: &str) -> Option<ColumnUnit> {
        self.scales(text).find_map(|(scale, unit)| {
            let unit = self.plain(unit).ok()?;
            Some(ColumnUnit { scale: (scale.value != 1.0).then_some(scale), ..unit.into() })
        })
    }

    /// Each way to take a scale off the start of `text`, with the text of the unit after it.
    fn scales(self, text: &str) -> impl Iterator<Item = (Numeral, &str)> {
        let digits = text.trim_start_matches(['x', '×', '*', ' ']);
        // Nobody writes a scale of one or ten as `1.000` or `10.000`.
        let is_grouped = mark_of(self.parser).is_none()
            && digits.split(' ').next().is_some_and(|n| n.ends_with(".000"));
        let in_digits = leading_number(digits, mark_of(self.parser)).filter(|_| !is_grouped);
        let plural = in_digits.and_then(|(scale, rest)| {
            Some((scale, rest.trim_start_matches('\'').strip_prefix("s ")?))
        });
        let in_words = text.split_once(' ').and_then(|(word, rest)| {
            let (_, scale) = SCALES.iter().find(|(known, _)| known.eq_ignore_ascii_case(word))?;
            Some((cell::number(scale, Some(DecimalMark::Point))?, rest))
        });
        let scales = [in_digits, plural, in_words].into_iter().flatten();
        let scales = scales.filter(|(scale, _)| scale.value > 0.0);
        scales.map(|(scale, rest)| (scale, rest.trim_start().trim_start_matches("of ")))
    }

    /// The unit that ends a name. `None` if `suffix` is no unit of the kind, and an error if it
    /// could be two.
    pub fn suffix(self, suffix: &str) -> Option<Result<AnyUnit, Error>> {
        let suffix = &*cell::narrowed(suffix);
        // The `min` of `wait_min` is the minute, but that of `angle_min` is a statistic.
        let is_own_symbol = || {
            let unit = read_any_unit(suffix, self.parser);
            unit.is_ok_and(|unit| unit.kind() == Some(self.kind) && is_everyday(&unit))
        };
        if suffix.starts_with(char::is_numeric) || is_statistic(suffix) && !is_own_symbol() {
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
            .or_else(|| self.suffix(after_in(suffix)?))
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
        const WORDS: [&str; 8] = ["in", "us", "min", "sec", "atm", "cal", "st", "pt"];
        let is_one_letter = lead.len() == 1 && lead.starts_with(char::is_alphabetic);
        if is_one_letter || cell::is_among(lead, &WORDS) {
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

/// The unit of `in °C`.
fn after_in(text: &str) -> Option<&str> {
    let (word, unit) = text.split_once([' ', '_'])?;
    word.eq_ignore_ascii_case("in").then_some(unit)
}

/// A logger that has no `°` writes `*C`, and a wrong encoding leaves `Â°C` or `?C`.
fn with_degree_sign(text: &str) -> Cow<'_, str> {
    let scale = ["*", "?", "\u{fffd}", "Â°"].iter().find_map(|sign| text.strip_prefix(sign));
    match scale.filter(|scale| matches!(*scale, "C" | "F")) {
        Some(scale) => format!("°{scale}").into(),
        None => text.into(),
    }
}
