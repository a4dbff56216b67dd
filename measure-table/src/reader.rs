//! The [`Reader`] builder, which collects the caller's options, and the sentences by which an error
//! message recommends an option. `Reader::read` is in [`crate::rows`].

use std::fmt;

use measure_core::__private::table::decimal_mark_of;
use measure_core::{AnyUnit, DecimalMark, Parser};

use super::split::{Encoding, EncodingChoice, Separator};

/// The caller's choice of a column for one field.
#[derive(Clone, Debug)]
pub(super) enum ColumnChoice {
    /// The column with this header, from [`Reader::column`].
    Header(String),
    /// The column with this number, counted from 1, from [`Reader::column_at`].
    Number(usize),
    /// The field is not read from the table, from [`Reader::no_column`].
    NoColumn,
}

/// A unit that the caller gave for a field's column.
#[derive(Clone, Copy, Debug)]
pub(super) struct GivenUnit {
    pub unit: AnyUnit,
    /// Whether the unit came from [`Reader::force_unit`], and so overrides the unit in the table.
    pub is_forced: bool,
}

/// Reads the rows of a CSV table into structs, one at a time and in constant memory.
///
/// The reader detects the encoding, the separator, the header, each field's column and unit, and
/// the decimal mark. [`Rows::layout`](crate::Rows::layout) shows the results. To replace a guess,
/// call the method for it before [`read`](Self::read). To forbid the risky guesses, call
/// [`strict`](Self::strict).
///
/// A method that takes a `field` accepts the field's name or an alias. Mistakes in the options,
/// such as an unknown field, are reported by `read`.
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
/// let table = "hh WSPD\n06 10\n07 MM\n";
/// let rows: Vec<Buoy> = reader.read(table.as_bytes())?.collect::<Result<_, _>>()?;
/// assert_eq!((rows[0].wind, rows[1].wind), (Some(18.52), None));
/// # Ok::<(), measure::Error>(())
/// ```
#[derive(Clone, Debug, Default)]
#[must_use]
pub struct Reader {
    pub(super) encoding: Option<EncodingChoice>,
    pub(super) separator: Option<Separator>,
    pub(super) header_line: Option<u64>,
    pub(super) data_line: Option<u64>,
    pub(super) parser: Parser<'static>,
    pub(super) missing: Vec<String>,
    // In these three lists, the first `String` of each pair is a field's name or alias.
    pub(super) units: Vec<(String, GivenUnit)>,
    pub(super) columns: Vec<(String, ColumnChoice)>,
    pub(super) unit_columns: Vec<(String, String)>,
    pub(super) is_strict: bool,
}

impl Reader {
    /// Creates a reader with no options set, which detects everything from the table.
    pub fn new() -> Self {
        Self::default()
    }

    /// Makes the reader return an error where it would otherwise ignore something or make a risky
    /// guess.
    ///
    /// A strict reader refuses each of these, unless you allow it with an option:
    ///
    /// - a title row: give [`header_line`](Self::header_line);
    /// - another skipped row above the data: give [`data_line`](Self::data_line);
    /// - a remark beside a column's name, such as `wet` in `Mass (t) wet`: give the whole header to
    ///   [`column`](Self::column), or use [`column_at`](Self::column_at) or
    ///   [`force_unit`](Self::force_unit);
    /// - a unit that is part of a name, as in `wind_kmh`: give the same [`unit`](Self::unit), or
    ///   use `force_unit`;
    /// - a column of units: give [`unit_column`](Self::unit_column) or `force_unit`;
    /// - a field with no column: give [`no_column`](Self::no_column).
    ///
    /// It still detects the encoding, the separator, the decimal mark and a row of units, and it
    /// still ignores empty rows and columns that match no field.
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

    /// Sets the encoding. A byte-order mark in the file overrides this option.
    ///
    /// With neither, the reader guesses from the 64 KiB that start at the first line that is not
    /// ASCII. Text that is not UTF-8 or UTF-16 is read as Windows-1252, with two exceptions for
    /// Windows-1250, Windows-1251, Shift_JIS and GBK: a field's name appears only in that encoding,
    /// or [chardetng](https://docs.rs/chardetng) chooses it and the text has several letters that
    /// Windows-1252 would not give.
    ///
    /// Windows-1250 and -1252 share most letters, so they can be confused in a table with little
    /// text. Any encoding not named above is read as Windows-1252. A wrong guess changes text, but
    /// not an ASCII digit.
    pub fn encoding(mut self, encoding: Encoding) -> Self {
        self.encoding = Some(EncodingChoice::Known(encoding));
        self
    }

    /// Sets the encoding by any label that a browser knows, such as `latin2`, `koi8-r` or `big5`. A
    /// byte-order mark in the file overrides this option.
    ///
    /// [`read`](Self::read) returns an error if the label is unknown.
    pub fn encoding_label(mut self, label: &str) -> Self {
        self.encoding = Some(EncodingChoice::Label(label.into()));
        self
    }

    /// Sets the separator between cells.
    pub fn separator(mut self, separator: Separator) -> Self {
        self.separator = Some(separator);
        self
    }

    /// Sets the line that the header is on, counted from 1.
    pub fn header_line(mut self, line: u64) -> Self {
        self.header_line = Some(line);
        self
    }

    /// Sets the line that the data starts on, counted from 1.
    ///
    /// The lines between the header and the data are skipped, except that a row of units among the
    /// first 16 rows there is still used.
    pub fn data_line(mut self, line: u64) -> Self {
        self.data_line = Some(line);
        self
    }

    /// Sets the decimal mark of every number in the table, even for a field whose own `parser` has
    /// the other mark.
    ///
    /// Without this option, the reader takes the mark from numbers such as `1,5` in the columns of
    /// numeric fields. Text and lists such as `10,20` are no evidence. If no number reveals the
    /// mark, `1.500` is one and a half, and `1,500` is `Ambiguous`. The separator matters too:
    ///
    /// - With semicolons, ignored columns that are mostly numbers can also reveal the mark. If
    ///   nothing does, a column with both `1.500` and whole numbers is `Ambiguous`, since such
    ///   tables often group thousands with a point.
    /// - With another separator, `1,5` in an ignored column could be a list. It does not set the
    ///   mark, but it makes `1.500` `Ambiguous`. With commas, that applies only if `1.500` is in
    ///   quotes.
    pub fn decimal_mark(mut self, mark: DecimalMark) -> Self {
        self.parser = self.parser.decimal_mark(mark);
        self
    }

    /// Reads units and cells with the options of `parser`.
    ///
    /// If `parser` has no decimal mark, an earlier call to [`decimal_mark`](Self::decimal_mark)
    /// still applies.
    pub fn parser(mut self, parser: Parser<'static>) -> Self {
        self.parser = with_mark(parser, decimal_mark_of(&parser).or(decimal_mark_of(&self.parser)));
        self
    }

    /// Adds texts that mean "no value", such as `-9999`, to the built-in ones such as `NA`.
    ///
    /// In a numeric field, a marker that is a number matches by value, so `-9999` also matches
    /// `-9999.0`. Otherwise a marker must equal the trimmed cell, including its case.
    pub fn missing(mut self, markers: impl IntoIterator<Item = impl Into<String>>) -> Self {
        self.missing.extend(markers.into_iter().map(Into::into));
        self
    }

    /// Reads a field from the column with this header, which you may give with or without its unit.
    ///
    /// The field's own name and aliases are then not looked for, and it is an error if the table
    /// has no such column, even for an `Option`.
    pub fn column(mut self, field: &str, header: &str) -> Self {
        self.columns.push((field.into(), ColumnChoice::Header(header.into())));
        self
    }

    /// Reads a field from the column with this number, counted from 1. A unit in the column's
    /// header is still used.
    ///
    /// If every field has a `column_at` or a [`no_column`](Self::no_column), the table is assumed
    /// to have no header, unless you also set [`header_line`](Self::header_line).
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

    /// Leaves a field out, even if a column has its name. The field must be an `Option` or have a
    /// `default`.
    pub fn no_column(mut self, field: &str) -> Self {
        self.columns.push((field.into(), ColumnChoice::NoColumn));
        self
    }

    /// Sets the unit to use for a field's column if the table gives no usable unit.
    ///
    /// That covers a heading with no unit, with a unit that is unknown, ambiguous or of the wrong
    /// kind, with two units that disagree, or with a remark such as `x10` that may change the unit.
    /// Otherwise the table's unit is used: see [`force_unit`](Self::force_unit) to override it.
    ///
    /// If the table's unit differs from `unit` and is only a guess, [`read`](Self::read) returns an
    /// error. That applies to a row of units above the header, and to a unit that is part of the
    /// name (`level_in`) of a column that you chose.
    pub fn unit(mut self, field: &str, unit: impl Into<AnyUnit>) -> Self {
        self.units.push((field.into(), GivenUnit { unit: unit.into(), is_forced: false }));
        self
    }

    /// Sets the unit of a field's column, overriding its header, a row of units and a column of
    /// units. A cell such as `68 °F` is still read in its own unit.
    pub fn force_unit(mut self, field: &str, unit: impl Into<AnyUnit>) -> Self {
        self.units.push((field.into(), GivenUnit { unit: unit.into(), is_forced: true }));
        self
    }

    /// Reads a field's unit in each row from the column with this header.
    ///
    /// A row's unit overrides the unit in the field's own heading, unless that has a scale or is a
    /// clock pattern: a row with a different unit is then `Ambiguous`. If a row has a missing value
    /// for its unit, the heading's unit is used, or else the one given to [`unit`](Self::unit).
    ///
    /// Without this option, the reader uses the column just after the field's if it holds only
    /// units, and some are of the field's kind. Under a header such as `Unit`, one unit of that
    /// kind is enough. Under other headers, codes such as `IN` and `M` do not count, nor does a
    /// single letter if the field's heading has a unit. If a detected column contradicts the
    /// heading, that row is `Ambiguous`. No such column is looked for in a table from a
    /// [`Writer`](crate::Writer).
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

/// Returns `parser` with its decimal mark set to `mark`, or unchanged if `mark` is `None`.
pub(crate) fn with_mark(parser: Parser<'_>, mark: Option<DecimalMark>) -> Parser<'_> {
    mark.map_or(parser, |mark| parser.decimal_mark(mark))
}

/// A sentence for the end of an error message, which names the [`Reader`] option that avoids the
/// error. An error's `with_advice` appends it. The `Display` impl below has the text of each.
#[derive(Clone, Copy)]
pub(super) enum Remedy {
    Encoding,
    Separator,
    ColumnsOfAllFields,
    HeaderLine,
    DataLineToSkipRows,
    DataLineIfHeading,
    DataLineIfNoUnitRow,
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
            Self::Encoding => {
                "Save the file as UTF-8, or give its encoding with the `encoding_label` option"
            }
            Self::Separator => {
                "If the row was split in the wrong places, set the `separator` option"
            }
            Self::ColumnsOfAllFields => {
                "Rename the columns, or give each field's header with the `column` option. \
                 For a table with no header, give every field a column number with \
                 `column_at`"
            }
            Self::HeaderLine => "Give the header's line number with the `header_line` option",
            Self::DataLineToSkipRows => {
                "To skip it, give the first line of data with the `data_line` option"
            }
            Self::DataLineIfHeading => {
                "If this row is part of the heading, give the first line of data with the \
                 `data_line` option"
            }
            Self::DataLineIfNoUnitRow => {
                "If the row under the header is data, give its line with the `data_line` option"
            }
            Self::Column => {
                "You can choose the field's column with the `column` or `column_at` option"
            }
            Self::ColumnAt => "You can also choose the column to read with the `column_at` option",
            Self::NoColumn => "If the table has no column for it, use the `no_column` option",
            Self::Remark => {
                "If the remark does not affect the values, give the whole header with the \
                 `column` option"
            }
            Self::Unit => "You can give the column's unit with the `unit` option",
            Self::ForceUnit => "You can give the correct unit with the `force_unit` option",
            Self::UnitColumn => {
                "If another column holds the units, name it with the `unit_column` option"
            }
            Self::DecimalMark => {
                "Say whether the table has a decimal point or a decimal comma with the \
                 `decimal_mark` option"
            }
            Self::Missing => {
                "If the cell means that there is no value, empty it or add its text to the \
                 `missing` option"
            }
        })
    }
}
