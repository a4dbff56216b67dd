//! The reader's options.

use std::io::Read;
use std::string::String;
use std::vec::Vec;

use super::encoding::{Bytes, Encoding};
use super::header::{self, Sample};
use super::matching::Matcher;
use super::records::{Records, Separator};
use super::rows::Rows;
use super::{cell, columns};
use crate::error::Error;
use crate::field::FromPairs;
use crate::field::spec::{Has, Position, Visitor};
use crate::text::{DecimalMark, Parser};
use crate::unit::AnyUnit;

/// Streams a table's rows into structs, in constant memory.
///
/// It finds the encoding, the separator, the header, each column's unit and the decimal mark from
/// the start of the table. Each method overrides one guess.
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
    encoding: Option<Encoding>,
    pub(super) separator: Option<Separator>,
    pub(super) header_line: Option<u64>,
    pub(super) parser: Parser<'static>,
    pub(super) missing: Vec<String>,
    pub(super) units: Vec<(String, AnyUnit)>,
    pub(super) columns: Vec<(String, String)>,
}

impl Reader {
    /// A reader that guesses everything.
    pub fn new() -> Self {
        Self::default()
    }

    /// Names the encoding of a table that has no byte-order mark.
    pub fn encoding(mut self, encoding: Encoding) -> Self {
        self.encoding = Some(encoding);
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

    /// Names the decimal mark.
    pub fn decimal_mark(mut self, mark: DecimalMark) -> Self {
        self.parser.decimal_mark = Some(mark);
        self
    }

    /// Reads units and cells with this parser's options.
    pub fn parser(mut self, parser: Parser<'static>) -> Self {
        self.parser =
            Parser { decimal_mark: parser.decimal_mark.or(self.parser.decimal_mark), ..parser };
        self
    }

    /// Adds cells that mean "no value", such as `-9999`. They must match exactly.
    pub fn missing(mut self, markers: impl IntoIterator<Item = impl Into<String>>) -> Self {
        self.missing.extend(markers.into_iter().map(Into::into));
        self
    }

    /// Names the column of a field, with or without the unit in its header. No other will do then.
    pub fn column(mut self, field: &str, header: &str) -> Self {
        self.columns.push((field.into(), header.into()));
        self
    }

    /// Names the unit of a field's column, for when the table gives none that can be read.
    pub fn unit(mut self, field: &str, unit: impl Into<AnyUnit>) -> Self {
        self.units.push((field.into(), unit.into()));
        self
    }

    /// Reads the heading of a table, and returns its rows.
    ///
    /// A row that is refused gives an error with its [line](Error::line) and [column](Error::column),
    /// and reading goes on after it. Only a failed read, an open quote or a row past the limit ends it.
    ///
    /// # Errors
    /// If there is no header, a field that needs a column has none or two, or a column's unit is
    /// missing or wrong.
    pub fn read<T: FromPairs>(mut self, input: impl Read) -> Result<Rows<T, impl Read>, Error> {
        let mut start = Vec::new();
        let first_name = T::FIELDS.first().map_or("", |field| field.name);
        let (mut source, charset) = Bytes::open(input, self.encoding, first_name, &mut start)?;
        let sample = Sample::take(&mut source, start, charset)?;
        let matcher = Matcher::new(T::FIELDS, &self)?;
        let header = header::find(&sample, &self, &matcher)?;
        let (mut below, _) = sample.records(header.separator, 4096);
        below.retain(|record| record.line > header.record.line);
        let plan = columns::plan(&self, &matcher, header, below, is_text::<T>)?;
        self.parser.decimal_mark = plan.decimal_mark;
        let records = Records::new(sample.bytes, source, plan.header.separator, sample.charset);
        Ok(Rows::<T, _>::new(self, plan, records))
    }

    /// Whether a trimmed cell means "no value".
    pub(super) fn is_missing(&self, cell: &str) -> bool {
        cell::is_missing(cell) || self.is_marker(cell)
    }

    #[inline]
    pub(super) fn is_marker(&self, cell: &str) -> bool {
        self.missing.iter().any(|marker| marker == cell)
    }
}

/// Whether the field at `index` is read by its type's own `FromStr`, which knows no decimal mark.
fn is_text<T: FromPairs>(index: usize) -> bool {
    struct IsText;

    impl<O> Visitor<O> for IsText {
        type Output = bool;

        fn visit<F: Position>(self) -> Result<bool, Error>
        where
            O: Has<F>,
        {
            Ok(O::LEAF.parse.is_some())
        }
    }

    T::visit(index, IsText).unwrap_or(false)
}
