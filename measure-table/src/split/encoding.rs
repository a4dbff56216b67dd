//! An encoding that the caller or a byte-order mark names.

use encoding_rs::{UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};
use measure_core::__private::table::Quoted;
use measure_core::Error;

use crate::error;

/// An encoding of the WHATWG's standard.
pub(crate) type Standard = &'static encoding_rs::Encoding;

/// How a table's bytes stand for text.
/// [`Reader::encoding_label`](crate::Reader::encoding_label) names any other.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Encoding {
    /// UTF-8, with or without a byte-order mark.
    Utf8,
    /// UTF-16, little-endian, as Windows writes it.
    Utf16Le,
    /// UTF-16, big-endian.
    Utf16Be,
    /// Windows-1252, which also covers Latin-1.
    Windows1252,
}

/// An encoding as the caller named it.
#[derive(Clone, Debug)]
pub(crate) enum Stated {
    Known(Encoding),
    Label(String),
}

impl Stated {
    pub(crate) fn resolve(&self) -> Result<Standard, Error> {
        match self {
            Self::Known(Encoding::Utf8) => Ok(UTF_8),
            Self::Known(Encoding::Utf16Le) => Ok(UTF_16LE),
            Self::Known(Encoding::Utf16Be) => Ok(UTF_16BE),
            Self::Known(Encoding::Windows1252) => Ok(WINDOWS_1252),
            Self::Label(label) => encoding_rs::Encoding::for_label_no_replacement(label.as_bytes())
                .ok_or_else(|| {
                    let label = Quoted(label);
                    error!(Unsupported, "{label} is no encoding's label, as `windows-1250` is")
                }),
        }
    }
}

/// The encoding that a byte-order mark at the `start` of a file states, and the mark's length. A
/// file that starts as another format does is refused.
pub(crate) fn by_signature(start: &[u8]) -> Result<Option<(Standard, usize)>, Error> {
    let format = match start {
        [0xff, 0xfe, 0, 0, ..] | [0, 0, ..] | [_, 0, 0, 0, ..] => "UTF-32, or not text",
        [b'P', b'K', 3, 4, ..] | [0xd0, 0xcf, 0x11, 0xe0, ..] => "a workbook or an archive",
        [0x1f, 0x8b, ..] => "compressed",
        _ => return Ok(encoding_rs::Encoding::for_bom(start)),
    };
    Err(error!(Unsupported, "this file is {format}: save the table as CSV, in UTF-8"))
}
