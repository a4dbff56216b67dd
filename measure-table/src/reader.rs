//! The reader's options.

use std::fmt;

use measure_core::__private::table::mark_of;
use measure_core::{AnyUnit, DecimalMark, Parser};

use super::split::{Encoding, Separator, Stated};

/// How the caller names a field's column.
#[derive(Clone, Debug)]
pub(super) enum ColumnChoice {
    Header(String),
    /// Counted from 1.
    Number(usize),
    /// The field is not to be read.
    NoColumn,
}

/// A unit that the caller names for a field's column.
#[derive(Clone, Copy, Debug)]
pub(super) struct NamedUnit {
    pub unit: AnyUnit,
    /// Whether it beats the table's own.
    pub is_forced: bool,
}

/// Streams a table's rows into structs, in constant memory.
///
/// It finds the encoding, the separator, the header, each column's unit and the decimal mark from
/// the start of the table. [`Rows::layout`](crate::Rows::layout) shows what it found, each method
/// overrides one guess, and [`strict`](Self::strict) forbids the risky ones.
///
/// ```
/// use measure::{prelude::*, table::Reader, units::KNOTS};
///
/// #[derive(Measured)]
/// #[measure(from_pairs)]
/// struct Buoy {
///     #[measure(unit = "km/h", alias = "WSPD")]
///     wind: Option<f64>,
/// }
///
/// let reader = Reader::new().missing(["MM"]).unit("wind", KNOTS);
/// let rows: Vec<Buoy> = reader.read("hh WSPD\n06 10\n07 MM\n".as_bytes())?.collect::<Result<_, _>>()?;
/// assert_eq!((rows[0].wind, rows[1].wind), (Some(18.52), None));
/// # Ok::<(), measure::Error>(())
/// ```
#[derive(Clone, Debug, Default)]
#[must_use]
pub struct Reader {
    pub(super) encoding: Option<Stated>,
    pub(super) separator: Option<Separator>,
    pub(super) header_line: Option<u64>,
    pub(super) data_line: Option<u64>,
    pub(super) parser: Parser<'static>,
    pub(super) missing: Vec<String>,
    pub(super) units: Vec<(String, NamedUnit)>,
    pub(super) columns: Vec<(String, ColumnChoice)>,
    pub(super) unit_columns: Vec<(String, String)>,
    pub(super) is_strict: bool,
}

impl Reader {
    /// A reader that guesses everything.
    pub fn new() -> Self {
        Self::default()
    }

    /// Refuses a table with anything that would be passed over or guessed at, unless another option
    /// names it: a title or other skipped row, a remark in a header, a unit that is part of a name,
    /// a column of units, or a field with no column.
    ///
    /// ```
    /// # use measure::{prelude::*, table::Reader};
    /// #[derive(Measured)]
    /// #[measure(from_pairs)]
    /// struct Harvest {
    ///     #[measure(unit = "t")]
    ///     mass: f64,
    /// }
    ///
    /// let table = "Mass (t) wet\n5\n";
    /// assert!(Reader::new().strict().read::<Harvest>(table.as_bytes()).is_err());
    ///
    /// let reader = Reader::new().strict().column("mass", "Mass (t) wet");
    /// assert_eq!(reader.read::<Harvest>(table.as_bytes())?.next().unwrap()?.mass, 5.0);
    /// # Ok::<(), measure::Error>(())
    /// ```
    pub fn strict(mut self) -> Self {
        self.is_strict = true;
        self
    }

    /// Names the encoding of a table that has no byte-order mark.
    pub fn encoding(mut self, encoding: Encoding) -> Self {
        self.encoding = Some(Stated::Known(encoding));
        self
    }

    /// Names the encoding by any label that a browser knows, such as `latin2`, `koi8-r` or `big5`.
    /// [`read`](Self::read) refuses an unknown one.
    pub fn encoding_label(mut self, label: &str) -> Self {
        self.encoding = Some(Stated::Label(label.into()));
        self
    }

    /// Names the separator.
    pub fn separator(mut self, separator: Separator) -> Self {
        self.separator = Some(separator);
        self
    }

    /// Names the line that the header is on, counted from 1.
    pub fn header_line(mut self, line: u64) -> Self {
        self.header_line = Some(line);
        self
    }

    /// Names the line that the data starts on, counted from 1. The lines between the header and
    /// that one are skipped, though a row of units among them still counts.
    pub fn data_line(mut self, line: u64) -> Self {
        self.data_line = Some(line);
        self
    }

    /// Names the decimal mark.
    pub fn decimal_mark(mut self, mark: DecimalMark) -> Self {
        self.parser = self.parser.decimal_mark(mark);
        self
    }

    /// Reads units and cells with this parser's options.
    pub fn parser(mut self, parser: Parser<'static>) -> Self {
        self.parser = with_mark(parser, mark_of(&parser).or(mark_of(&self.parser)));
        self
    }

    /// Adds cells that mean "no value", such as `-9999`. In a numeric field a number matches by
    /// its value, so that one covers `-9999.0` too. Any other must match exactly.
    pub fn missing(mut self, markers: impl IntoIterator<Item = impl Into<String>>) -> Self {
        self.missing.extend(markers.into_iter().map(Into::into));
        self
    }

    /// Names the column of a field, with or without the unit in its header. No other will do then.
    pub fn column(mut self, field: &str, header: &str) -> Self {
        self.columns.push((field.into(), ColumnChoice::Header(header.into())));
        self
    }

    /// Names the column of a field by its number, counted from 1. A unit in its header still
    /// counts.
    ///
    /// When every field has a number, the table has no header, unless
    /// [`header_line`](Self::header_line) names one.
    ///
    /// ```
    /// # use measure::{prelude::*, table::Reader, units::FEET};
    /// #[derive(Measured)]
    /// #[measure(from_pairs)]
    /// struct Sounding {
    ///     #[measure(unit = "m")]
    ///     depth: f64,
    /// }
    ///
    /// let reader = Reader::new().column_at("depth", 2).unit("depth", FEET);
    /// let mut rows = reader.read::<Sounding>("06:00;100\n".as_bytes())?;
    /// assert_eq!(rows.next().unwrap()?.depth, 30.48);
    /// # Ok::<(), measure::Error>(())
    /// ```
    pub fn column_at(mut self, field: &str, number: usize) -> Self {
        self.columns.push((field.into(), ColumnChoice::Number(number)));
        self
    }

    /// Reads no column for a field, which must be an `Option` or have a `default`.
    pub fn no_column(mut self, field: &str) -> Self {
        self.columns.push((field.into(), ColumnChoice::NoColumn));
        self
    }

    /// Names the unit of a field's column, for when the table gives none that can be read.
    pub fn unit(mut self, field: &str, unit: impl Into<AnyUnit>) -> Self {
        self.units.push((field.into(), NamedUnit { unit: unit.into(), is_forced: false }));
        self
    }

    /// Names the unit of a field's column, whatever its header, a row of units or a column of units
    /// says. A cell such as `68 °F` is still read in its own unit.
    pub fn force_unit(mut self, field: &str, unit: impl Into<AnyUnit>) -> Self {
        self.units.push((field.into(), NamedUnit { unit: unit.into(), is_forced: true }));
        self
    }

    /// Names the column that holds a field's unit in each row. Where its cell is empty, the unit
    /// of the field's own column counts.
    ///
    /// ```
    /// # use measure::{prelude::*, table::Reader};
    /// #[derive(Measured)]
    /// #[measure(from_pairs)]
    /// struct Parcel {
    ///     #[measure(unit = "g")]
    ///     mass: f64,
    /// }
    ///
    /// let reader = Reader::new().unit_column("mass", "in");
    /// let rows = reader.read::<Parcel>("in,mass\nkg,2\nlb,1\n".as_bytes())?;
    /// assert!(rows.map(|row| row.unwrap().mass).eq([2000.0, 453.59237]));
    /// # Ok::<(), measure::Error>(())
    /// ```
    pub fn unit_column(mut self, field: &str, header: &str) -> Self {
        self.unit_columns.push((field.into(), header.into()));
        self
    }
}

pub(crate) fn with_mark(parser: Parser<'_>, mark: Option<DecimalMark>) -> Parser<'_> {
    mark.map_or(parser, |mark| parser.decimal_mark(mark))
}

/// The option that would settle a refusal.
#[derive(Clone, Copy)]
pub(super) enum Remedy {
    Encoding,
    Separator,
    Header,
    HeaderLine,
    FirstData,
    DataLine,
    NoUnitRow,
    Column,
    ColumnAt,
    NoColumn,
    Remark,
    Unit,
    ForceUnit,
    UnitColumn,
    DecimalMark,
    Missing,
}

impl fmt::Display for Remedy {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Encoding => "Name the encoding with `encoding_label`",
            Self::Separator => "If the cells are cut wrongly, name the `separator`",
            Self::Header => {
                "Name a field's header with `column`, or give every field a number with `column_at`"
            }
            Self::HeaderLine => "Name the header's line with `header_line`",
            Self::FirstData => "Name the first line of data with `data_line`",
            Self::DataLine => "If this is a heading, name the first line of data with `data_line`",
            Self::NoUnitRow => "If the row under the header is data, name it with `data_line`",
            Self::Column => "Name its column with `column` or `column_at`",
            Self::ColumnAt => "Pick a column with `column_at`",
            Self::NoColumn => "If it has none, say so with `no_column`",
            Self::Remark => "If that changes no value, name the whole header with `column`",
            Self::Unit => "Name the column's unit with `unit`",
            Self::ForceUnit => "Say which is right with `force_unit`",
            Self::UnitColumn => "If another column holds it, name that with `unit_column`",
            Self::DecimalMark => "Name the table's mark with `decimal_mark`",
            Self::Missing => "If this means no value, name it with `missing`",
        })
    }
}
