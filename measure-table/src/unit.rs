//! The notation of a unit that stands by itself: `km/h`, `in mm`, `100 ft` or `mm:ss`.

use std::borrow::Cow;

use measure_core::__private::table::{
    ColumnUnit, Numeral, Quoted, TableError, TableField, leading_number, mark_of,
};
use measure_core::{
    AnyKind, AnyUnit, DecimalMark, Error, ErrorKind, FieldInfo, Kind, Parser, kind, units,
};

use crate::reader::Remedy;
use crate::{cell, error};

/// The words that may stand for a scale before a unit, as in `tenths of mm`.
const SCALES: [(&str, &str); 8] = [
    ("thousandths", "0.001"),
    ("hundredths", "0.01"),
    ("tenths", "0.1"),
    ("tens", "10"),
    ("hundreds", "100"),
    ("thousands", "1000"),
    ("millions", "1e6"),
    ("billions", "1e9"),
];

/// Reads the units of one field.
#[derive(Clone, Copy)]
pub(crate) struct UnitReader<'a> {
    field: &'a FieldInfo,
    pub kind: AnyKind,
    pub parser: &'a Parser<'a>,
}

impl<'a> UnitReader<'a> {
    pub fn new(field: &'a FieldInfo, parser: &'a Parser<'a>) -> Option<Self> {
        Some(Self { field, kind: field.kind()?, parser })
    }

    pub fn is<K: Kind>(self) -> bool {
        self.kind == AnyKind::of::<K>()
    }

    /// Most texts that are tried are no unit, and a message that suggests one is slow to write. So
    /// a refusal is only its kind, until it is to be reported.
    pub fn plain(self, text: &str) -> Result<AnyUnit, ErrorKind> {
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

    /// A unit that stands by itself, in brackets or in a row or a column of units. It may have a
    /// scale.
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
}

/// The error for a plain number in a column that has no unit.
pub(crate) fn no_unit(info: &FieldInfo) -> Error {
    let example = info.unit().or(info.kind().map(|kind| kind.base_unit()));
    let example =
        example.map(|unit| format!(", as in `{} ({unit})`", info.name())).unwrap_or_default();
    error!(MissingUnit, "this column has no unit, which its header would give{example}")
        .advising(Remedy::Unit)
        .advising(Remedy::UnitColumn)
}

/// A unit as a message shows it, with its scale.
pub(crate) fn shown(unit: ColumnUnit) -> String {
    let symbol = Some(unit.unit.to_string()).filter(|symbol| !symbol.is_empty());
    let scale = unit.scale.map(|scale| format!("{} ", scale.value));
    scale.unwrap_or_default() + symbol.as_deref().unwrap_or("1")
}

/// The unit of `in °C`.
pub(crate) fn after_in(text: &str) -> Option<&str> {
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
