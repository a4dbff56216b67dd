//! [`Record`], which is one row of a table as cells of text, and the [`Separator`] between cells.

use std::ops::Range;

use measure_core::Error;

use crate::error;

/// The greatest length of a record, in bytes.
pub(crate) const MAX_RECORD: usize = 1 << 20;

pub(super) fn too_long() -> Error {
    error!(TooLarge, "this row is longer than the limit of 1 MiB: is a quote left open?")
}

/// The separator between the cells of a row.
///
/// Give one to [`Reader::separator`](crate::Reader::separator) or
/// [`Writer::separator`](crate::Writer::separator). [`Layout::separator`](crate::Layout::separator)
/// returns the one that a reader is using.
///
/// ```
/// use measure::{prelude::*, table::{Reader, Separator}};
///
/// #[derive(Measured)]
/// #[measure(from_pairs)]
/// struct Hour {
///     #[measure(unit = "m/s")]
///     wind: f64,
/// }
///
/// let rows = Reader::new().read::<Hour>("hour;wind (m/s)\n6;1,5\n".as_bytes())?;
/// assert_eq!(rows.layout().separator(), Separator::Semicolon);
/// # Ok::<(), measure::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Separator {
    /// `,`
    Comma,
    /// `;`
    Semicolon,
    /// A tab.
    Tab,
    /// `|`
    Pipe,
    /// One or more spaces, as in a table whose columns are lined up. Only the reader supports this
    /// separator.
    Spaces,
}

impl Separator {
    pub(crate) const ALL: [Self; 5] =
        [Self::Comma, Self::Semicolon, Self::Tab, Self::Pipe, Self::Spaces];

    /// Returns the separator's byte, or `None` for [`Self::Spaces`].
    pub(crate) fn byte(self) -> Option<u8> {
        match self {
            Self::Comma => Some(b','),
            Self::Semicolon => Some(b';'),
            Self::Tab => Some(b'\t'),
            Self::Pipe => Some(b'|'),
            Self::Spaces => None,
        }
    }
}

/// One row of a table, split into cells. A record can be refilled for each row, to reuse its
/// buffers.
#[derive(Clone, Default)]
pub(crate) struct Record {
    /// The line that the row starts on, counted from 1.
    pub line: u64,
    /// The text that `cells` points into. It may or may not have the separators.
    pub(super) text: String,
    /// The byte range of each cell in `text`.
    pub(super) cells: Vec<Range<usize>>,
    /// The column index of each cell, for a row that is aligned with spaces and leaves some columns
    /// blank. For any other row this is empty.
    pub(super) columns: Vec<usize>,
    /// The indices of the cells that were in quotes, in ascending order.
    pub(super) quoted: Vec<usize>,
    /// Whether some bytes were invalid in the table's encoding, and were replaced with U+FFFD.
    pub is_damaged: bool,
}

impl Record {
    pub fn len(&self) -> usize {
        self.cells.len()
    }

    /// Returns the lines that the row covers. There are several if a quoted cell has a line break.
    pub fn lines(&self) -> Range<u64> {
        let breaks = self.text.matches(['\n', '\r']).count() - self.text.matches("\r\n").count();
        self.line..self.line + 1 + breaks as u64
    }

    /// Returns roughly how many bytes of the input the row took.
    pub fn size(&self) -> usize {
        self.text.len().max(self.cells.len())
    }

    /// Returns the untrimmed cell at index `column`, or `""` if the row has no cell there.
    #[inline]
    pub fn cell(&self, column: usize) -> &str {
        let index = match self.columns.is_empty() {
            true => column,
            false => self.columns.binary_search(&column).unwrap_or(usize::MAX),
        };
        self.cells.get(index).and_then(|range| self.text.get(range.clone())).unwrap_or("")
    }

    /// Returns each cell, trimmed.
    pub fn cells(&self) -> impl DoubleEndedIterator<Item = &str> + ExactSizeIterator + Clone {
        self.cells.iter().map(|range| self.text.get(range.clone()).unwrap_or("").trim())
    }

    /// Returns each trimmed cell, paired with the index of its column.
    pub fn numbered(&self) -> impl Iterator<Item = (usize, &str)> + Clone {
        let column = |index| self.columns.get(index).copied().unwrap_or(index);
        self.cells().enumerate().map(move |(index, cell)| (column(index), cell))
    }

    /// Returns the number of cells, not counting empty cells at the end.
    pub fn filled_len(&self) -> usize {
        self.cells().rposition(|cell| !cell.is_empty()).map_or(0, |last| last + 1)
    }

    /// Whether every cell is empty or only whitespace.
    #[inline]
    pub fn is_blank(&self) -> bool {
        // The first byte settles it for most rows.
        !self.cell(0).as_bytes().first().is_some_and(u8::is_ascii_graphic) && self.filled_len() == 0
    }

    pub fn is_quoted(&self, column: usize) -> bool {
        self.quoted.binary_search(&column).is_ok()
    }
}
