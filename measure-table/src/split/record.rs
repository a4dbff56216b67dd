//! One row of a table, as cells of text.

use std::ops::Range;

use measure_core::Error;

use crate::error;

/// The longest record, in bytes.
pub(crate) const MAX_RECORD: usize = 1 << 20;

pub(super) fn too_long() -> Error {
    error!(TooLarge, "this row is longer than the limit of 1 MiB: is a quote left open?")
}

/// What stands between a table's cells.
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
    /// A run of spaces, as in a table that is aligned for the eye.
    Spaces,
}

impl Separator {
    pub(crate) const ALL: [Self; 5] =
        [Self::Comma, Self::Semicolon, Self::Tab, Self::Pipe, Self::Spaces];

    /// The byte between two cells. `None` for a run of spaces.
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

/// Its buffers serve every row in turn.
#[derive(Clone, Default)]
pub(crate) struct Record {
    pub line: u64,
    pub(super) text: String,
    pub(super) cells: Vec<Range<usize>>,
    /// The column of each cell, in a row that leaves some blank. In any other it is empty.
    pub(super) columns: Vec<usize>,
    /// The columns whose cells were in quotes, in order.
    pub(super) quoted: Vec<usize>,
    /// Whether some of its bytes were not text, and were replaced.
    pub is_damaged: bool,
}

impl Record {
    pub fn len(&self) -> usize {
        self.cells.len()
    }

    /// The lines that it is on, which are several if a quoted cell has a line break.
    pub fn lines(&self) -> Range<u64> {
        let breaks = self.text.matches(['\n', '\r']).count() - self.text.matches("\r\n").count();
        self.line..self.line + 1 + breaks as u64
    }

    /// About the bytes that it took.
    pub fn size(&self) -> usize {
        self.text.len().max(self.cells.len())
    }

    /// The cell in `column`, with its spaces, or an empty one if there is none.
    #[inline]
    pub fn cell(&self, column: usize) -> &str {
        let index = match self.columns.is_empty() {
            true => column,
            false => self.columns.binary_search(&column).unwrap_or(usize::MAX),
        };
        self.cells.get(index).and_then(|range| self.text.get(range.clone())).unwrap_or("")
    }

    pub fn cells(&self) -> impl DoubleEndedIterator<Item = &str> + ExactSizeIterator + Clone {
        self.cells.iter().map(|range| self.text.get(range.clone()).unwrap_or("").trim())
    }

    /// Each cell after its column.
    pub fn numbered(&self) -> impl Iterator<Item = (usize, &str)> + Clone {
        let column = |index| self.columns.get(index).copied().unwrap_or(index);
        self.cells().enumerate().map(move |(index, cell)| (column(index), cell))
    }

    /// How many cells there are before the empty ones at the end.
    pub fn filled_len(&self) -> usize {
        self.cells().rposition(|cell| !cell.is_empty()).map_or(0, |last| last + 1)
    }

    #[inline]
    pub fn is_blank(&self) -> bool {
        !self.cell(0).as_bytes().first().is_some_and(u8::is_ascii_graphic) && self.filled_len() == 0
    }

    pub fn is_quoted(&self, column: usize) -> bool {
        self.quoted.binary_search(&column).is_ok()
    }
}
