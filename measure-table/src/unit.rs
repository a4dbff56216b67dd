//! Parses the ways in which a table writes a column's unit: `km/h`, `in mm`, `100 ft` (a unit with
//! a scale) or `mm:ss` (a clock pattern).
//!
//! A unit that is part of a name, as in `wind_kmh`, is parsed in `sniff/label/affix.rs`.

use std::borrow::Cow;

use measure_core::__private::table::{
    ColumnUnit, Numeral, Quoted, TableError, TableField, decimal_mark_of, leading_number,
};
use measure_core::{
    AnyKind, AnyUnit, DecimalMark, Error, ErrorKind, FieldInfo, Kind, Parser, kind, units,
};

use crate::reader::Remedy;
use crate::{cell, error};

/// Words for a scale before a unit, as in `tenths of mm`, each with its value.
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

/// Parses units for one field, and accepts only units that suit the field's kind, which is what it
/// measures: length, speed and so on.
#[derive(Clone, Copy)]
pub(crate) struct UnitReader<'a> {
    field: &'a FieldInfo,
    pub kind: AnyKind,
    pub parser: &'a Parser<'a>,
}

impl<'a> UnitReader<'a> {
    /// Returns `None` if the field has no unit.
    pub fn new(field: &'a FieldInfo, parser: &'a Parser<'a>) -> Option<Self> {
        Some(Self { field, kind: field.kind()?, parser })
    }

    /// Whether the field's kind is `K`.
    pub fn is<K: Kind>(self) -> bool {
        self.kind == AnyKind::of::<K>()
    }

    /// Parses a unit with nothing around it, such as `km/h`.
    ///
    /// The error is only an [`ErrorKind`], because most texts that are tried are not units, and a
    /// message with a suggestion is slow to build. [`Self::error_for`] builds the full error.
    pub fn parse_plain(self, text: &str) -> Result<AnyUnit, ErrorKind> {
        const RATIO_UNITS: [&str; 6] =
            ["-", "unitless", "dimensionless", "no unit", "fraction", "ratio"];
        if self.is::<kind::Ratio>() && cell::is_one_of(text, &RATIO_UNITS) {
            return Ok(units::ONE.to_any());
        }
        let unit = self
            .field
            .read_unit(&with_degree_sign(text), self.parser)
            .map_err(|fault| fault.kind())?;
        // `fit` fails if the unit measures something else.
        self.field.fit(unit).map_err(|error| error.kind())
    }

    /// Builds the error that explains why `text` is not a unit for this field.
    #[cold]
    pub fn error_for(self, text: &str) -> Error {
        let half_width = &*cell::half_width_text(text);
        let unit = self.ambiguous_part(half_width).unwrap_or(half_width);
        match self.field.read_unit(&with_degree_sign(unit), self.parser) {
            Err(fault) => fault.into(),
            // The text is a unit, so it was `fit` that failed in `parse_plain`.
            Ok(_) => {
                error!(WrongDimension, "{} is the wrong kind of unit for this column", Quoted(text))
            }
        }
    }

    /// Parses a unit that is written separately from any name: in a header's brackets, or in a row
    /// or column of units. Besides a plain unit, this accepts `in mm`, `mm:ss` and `100 ft`.
    pub fn parse_standalone(self, text: &str) -> Result<ColumnUnit, ErrorKind> {
        let text = &*cell::half_width_text(text);
        self.parse_plain(text).map(ColumnUnit::from).or_else(|error| {
            let after_in = || Some(self.parse_plain(after_in(text)?).ok()?.into());
            let unit =
                after_in().or_else(|| self.parse_clock(text)).or_else(|| self.parse_scaled(text));
            unit.ok_or_else(|| self.ambiguous_part(text).map_or(error, |_| ErrorKind::Ambiguous))
        })
    }

    /// Returns the text after a leading `in` or scale, if that text is an ambiguous unit.
    fn ambiguous_part(self, text: &str) -> Option<&str> {
        let mut units =
            after_in(text).into_iter().chain(self.leading_scales(text).map(|(_, unit)| unit));
        units.find(|unit| self.parse_plain(unit) == Err(ErrorKind::Ambiguous))
    }

    /// Parses a clock pattern such as `hh:mm:ss`, `mm:ss.0` or `min:s/km`.
    fn parse_clock(self, text: &str) -> Option<ColumnUnit> {
        let (pattern, divisor) = text.split_at(text.find('/').unwrap_or(text.len()));
        // 0 for hours, 1 for minutes and 2 for seconds.
        let part_index = |part: &str| {
            let part = part.trim().to_ascii_lowercase();
            let spellings = [["h", "hh", "hr"], ["m", "mm", "min"], ["s", "ss", "sec"]];
            spellings.iter().position(|spellings| spellings.contains(&&*part))
        };
        let parts = pattern.split(['.', ',']).next()?.split(':').map(part_index);
        // The column's unit tells how to read a cell of two parts, such as `4:30`: it is the unit
        // of the first part. Under a pattern of three parts, that cell could be `h:mm` or `mm:ss`,
        // and must be refused. A column of seconds does that, and still reads `1:04:30`.
        let first = match parts.collect::<Option<Vec<_>>>()?[..] {
            [0, 1] => "h",
            [1, 2] => "min",
            [0, 1, 2] => "s",
            _ => return None,
        };
        Some(ColumnUnit {
            is_clock: true,
            ..self.parse_plain(&format!("{first}{divisor}")).ok()?.into()
        })
    }

    /// Parses a unit with a scale, which is a number that multiplies every cell: `100 ft`, `x10 m`,
    /// `10s deg` or `tenths of mm`.
    fn parse_scaled(self, text: &str) -> Option<ColumnUnit> {
        self.leading_scales(text).find_map(|(scale, unit)| {
            let unit = self.parse_plain(unit).ok()?;
            Some(ColumnUnit { scale: (scale.value != 1.0).then_some(scale), ..unit.into() })
        })
    }

    /// Returns each way to read the start of `text` as a scale, with the text after the scale.
    fn leading_scales(self, text: &str) -> impl Iterator<Item = (Numeral, &str)> {
        let digits = text.trim_start_matches(['x', '×', '*', ' ']);
        // Nobody writes a scale of one or ten as `1.000` or `10.000`, so the point probably groups
        // thousands. Such a scale is not accepted unless the caller gave the decimal mark.
        let is_grouped = decimal_mark_of(self.parser).is_none()
            && digits.split(' ').next().is_some_and(|n| n.ends_with(".000"));
        let in_digits =
            leading_number(digits, decimal_mark_of(self.parser)).filter(|_| !is_grouped);
        // As in `10s deg` or `1000's ft`.
        let plural = in_digits.and_then(|(scale, rest)| {
            Some((scale, rest.trim_start_matches('\'').strip_prefix("s ")?))
        });
        let in_words = text.split_once(' ').and_then(|(word, rest)| {
            let (_, scale) = SCALES.iter().find(|(known, _)| known.eq_ignore_ascii_case(word))?;
            Some((cell::parse_number(scale, Some(DecimalMark::Point))?, rest))
        });
        let scales = [in_digits, plural, in_words].into_iter().flatten();
        let scales = scales.filter(|(scale, _)| scale.value > 0.0);
        scales.map(|(scale, rest)| (scale, rest.trim_start().trim_start_matches("of ")))
    }
}

/// Builds the error for a plain number in a column that has no unit.
pub(crate) fn missing_unit_error(info: &FieldInfo) -> Error {
    let example = info.unit().or(info.kind().map(|kind| kind.base_unit()));
    let example =
        example.map(|unit| format!(", as in `{} ({unit})`", info.name())).unwrap_or_default();
    error!(MissingUnit, "this column has no unit: add one to its header{example}")
        .with_advice(Remedy::Unit)
        .with_advice(Remedy::UnitColumn)
}

/// Formats a column's unit for a message, with its scale: `100 ft`. The unit of a pure number is
/// shown as `1`.
pub(crate) fn to_text(unit: ColumnUnit) -> String {
    let symbol = Some(unit.unit.to_string()).filter(|symbol| !symbol.is_empty());
    let scale = unit.scale.map(|scale| format!("{} ", scale.value));
    scale.unwrap_or_default() + symbol.as_deref().unwrap_or("1")
}

/// Returns the text after a leading word `in`: `°C` for `in °C` or `in_°C`.
pub(crate) fn after_in(text: &str) -> Option<&str> {
    let (word, unit) = text.split_once([' ', '_'])?;
    word.eq_ignore_ascii_case("in").then_some(unit)
}

/// Repairs the degree sign of `°C` or `°F`. A logger that has no `°` writes `*C`, and a wrong
/// encoding leaves `Â°C` or `?C`.
fn with_degree_sign(text: &str) -> Cow<'_, str> {
    let letter = ["*", "?", "\u{fffd}", "Â°"].iter().find_map(|sign| text.strip_prefix(sign));
    match letter.filter(|letter| matches!(*letter, "C" | "F")) {
        Some(letter) => format!("°{letter}").into(),
        None => text.into(),
    }
}
