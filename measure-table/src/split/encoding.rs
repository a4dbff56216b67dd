//! The encodings that are stated and need no guess: by the caller, or by a byte-order mark. Also
//! recognizes a file that is not text in a supported encoding. The guesses are in
//! `sniff/encoding.rs`.

use encoding_rs::{UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};
use measure_core::__private::table::Quoted;
use measure_core::Error;

use crate::error;

/// Any encoding of the WHATWG Encoding Standard, which is the set that browsers support.
pub(crate) type WhatwgEncoding = &'static encoding_rs::Encoding;

/// A text encoding, for [`Reader::encoding`](crate::Reader::encoding).
///
/// For an encoding that is not listed here, use
/// [`Reader::encoding_label`](crate::Reader::encoding_label).
///
/// ```
/// use measure::{prelude::*, table::{Encoding, Reader}};
///
/// #[derive(Measured)]
/// #[measure(from_pairs)]
/// struct Port {
///     #[measure]
///     name: String,
/// }
///
/// let reader = Reader::new().encoding(Encoding::Windows1252);
/// let mut rows = reader.read::<Port>(&b"name\nS\xe8te\n"[..])?;
/// assert_eq!(rows.next().unwrap()?.name, "Sète");
/// # Ok::<(), measure::Error>(())
/// ```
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

/// The encoding that the caller chose, as a variant or as a label that has not been checked yet.
#[derive(Clone, Debug)]
pub(crate) enum EncodingChoice {
    Known(Encoding),
    Label(String),
}

impl EncodingChoice {
    pub(crate) fn resolve(&self) -> Result<WhatwgEncoding, Error> {
        match self {
            Self::Known(Encoding::Utf8) => Ok(UTF_8),
            Self::Known(Encoding::Utf16Le) => Ok(UTF_16LE),
            Self::Known(Encoding::Utf16Be) => Ok(UTF_16BE),
            Self::Known(Encoding::Windows1252) => Ok(WINDOWS_1252),
            Self::Label(label) => encoding_rs::Encoding::for_label_no_replacement(label.as_bytes())
                .ok_or_else(|| {
                    let label = Quoted(label);
                    error!(
                        Unsupported,
                        "unknown encoding {label}: expected a label such as `utf-8` or \
                         `windows-1250`"
                    )
                }),
        }
    }
}

/// Returns the encoding and the length of the byte-order mark at the `start` of a file, or `None`
/// if there is no mark.
///
/// Returns an error if `start` shows that the file is in an unsupported format, such as a workbook.
pub(crate) fn encoding_from_bom(start: &[u8]) -> Result<Option<(WhatwgEncoding, usize)>, Error> {
    let format = match start {
        // UTF-32 with a byte-order mark (LE), or with the zero bytes of its first character.
        [0xff, 0xfe, 0, 0, ..] | [0, 0, ..] | [_, 0, 0, 0, ..] => "UTF-32, or not text",
        // A ZIP archive, such as `.xlsx`, or the older container of `.xls`.
        [b'P', b'K', 3, 4, ..] | [0xd0, 0xcf, 0x11, 0xe0, ..] => "a workbook or an archive",
        // gzip
        [0x1f, 0x8b, ..] => "compressed",
        _ => return Ok(encoding_rs::Encoding::for_bom(start)),
    };
    Err(error!(Unsupported, "this file is {format}: save the table as CSV, in UTF-8"))
}
