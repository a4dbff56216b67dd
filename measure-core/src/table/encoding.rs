//! Finds a table's encoding, and brings UTF-16 down to bytes that can be split at ASCII separators.

use std::io::{self, Read};
use std::string::String;
use std::vec::Vec;

use encoding_rs::{Decoder, DecoderResult, UTF_16BE, UTF_16LE, WINDOWS_1252};

use super::io_error;
use crate::error::{Error, error};

/// How a table's bytes stand for text.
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

const CHUNK: usize = 32 * 1024;

/// No valid UTF-8 has this byte, so it marks a cell whose UTF-16 was broken.
const BROKEN: u8 = 0xff;

/// A table's bytes, as UTF-8 or in a one-byte encoding.
pub(super) struct Bytes<R> {
    input: R,
    utf16: Option<Decoder>,
    raw: Vec<u8>,
    is_done: bool,
}

impl<R: Read> Bytes<R> {
    /// Reads the start of the table into `out`. The charset is what its first bytes or `stated` say.
    ///
    /// A table that starts with `first_name` in UTF-8 is not UTF-16, however many zeros its cells hold.
    pub fn open(
        mut input: R,
        stated: Option<Encoding>,
        first_name: &str,
        out: &mut Vec<u8>,
    ) -> Result<(Self, Charset), Error> {
        let mut start = Vec::new();
        input.by_ref().take(256).read_to_end(&mut start).map_err(io_error)?;
        let zeros =
            |parity: usize| start.iter().skip(parity).step_by(2).filter(|&&byte| byte == 0).count();
        let after_name =
            start.strip_prefix(first_name.as_bytes()).filter(|_| !first_name.is_empty());
        let (marked, mark_len) = match start.as_slice() {
            _ if matches!(after_name, Some([b',' | b' ' | b'\n', ..])) => (stated, 0),
            [0xff, 0xfe, 0, 0, ..] | [0, 0, ..] | [_, 0, 0, 0, ..] => {
                return Err(not_text("UTF-32, or not text"));
            }
            [b'P', b'K', 3, 4, ..] | [0xd0, 0xcf, 0x11, 0xe0, ..] => {
                return Err(not_text("a workbook or an archive"));
            }
            [0x1f, 0x8b, ..] => return Err(not_text("compressed")),
            [0xef, 0xbb, 0xbf, ..] => (Some(Encoding::Utf8), 3),
            [0xff, 0xfe, ..] => (Some(Encoding::Utf16Le), 2),
            [0xfe, 0xff, ..] => (Some(Encoding::Utf16Be), 2),
            _ if zeros(1) * 8 > start.len() => (stated.or(Some(Encoding::Utf16Le)), 0),
            _ if zeros(0) * 8 > start.len() => (stated.or(Some(Encoding::Utf16Be)), 0),
            _ => (stated, 0),
        };
        let (utf16, charset) = match marked {
            Some(Encoding::Utf16Le) => (Some(UTF_16LE), Charset::Utf8),
            Some(Encoding::Utf16Be) => (Some(UTF_16BE), Charset::Utf8),
            Some(Encoding::Utf8) => (None, Charset::Utf8),
            Some(Encoding::Windows1252) => (None, Charset::Windows1252),
            None => (None, Charset::Unknown),
        };
        let utf16 = utf16.map(encoding_rs::Encoding::new_decoder_without_bom_handling);
        let mut bytes = Self { input, utf16, raw: std::vec![0; CHUNK], is_done: false };
        pass(&mut bytes.utf16, &start[mark_len..], false, out);
        Ok((bytes, charset))
    }

    /// Adds more of the table to `out`, and says whether there was any.
    pub fn append(&mut self, out: &mut Vec<u8>) -> Result<bool, Error> {
        let before = out.len();
        while out.len() == before && !self.is_done {
            match self.input.read(&mut self.raw) {
                Ok(count) => {
                    self.is_done = count == 0;
                    pass(&mut self.utf16, &self.raw[..count], self.is_done, out);
                }
                Err(cause) if cause.kind() == io::ErrorKind::Interrupted => {}
                Err(cause) => return Err(io_error(cause)),
            }
        }
        Ok(out.len() > before)
    }
}

fn not_text(what: &str) -> Error {
    error!(Unsupported, "this file is {what}: save the table as CSV, in UTF-8")
}

fn pass(utf16: &mut Option<Decoder>, mut raw: &[u8], is_last: bool, out: &mut Vec<u8>) {
    let Some(decoder) = utf16 else { return out.extend_from_slice(raw) };
    loop {
        let start = out.len();
        out.resize(start + raw.len() * 2 + 8, 0);
        let (result, read, written) =
            decoder.decode_to_utf8_without_replacement(raw, &mut out[start..], is_last);
        out.truncate(start + written);
        raw = &raw[read..];
        match result {
            DecoderResult::InputEmpty => return,
            DecoderResult::Malformed(..) => out.push(BROKEN),
            DecoderResult::OutputFull => {}
        }
    }
}

/// What the bytes above 127 are.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Charset {
    /// There has been none so far.
    Unknown,
    Utf8,
    Windows1252,
}

impl Charset {
    /// Decides by the first text that is not ASCII. One stray byte does not turn UTF-8 into Latin.
    pub fn learn(&mut self, bytes: &[u8]) {
        if *self == Self::Unknown && !bytes.is_ascii() {
            let (mut valid, mut invalid) = (0, 0);
            for chunk in bytes.utf8_chunks() {
                valid += chunk.valid().chars().filter(|c| !c.is_ascii()).count();
                invalid += usize::from(!chunk.invalid().is_empty());
            }
            *self = if valid >= invalid { Self::Utf8 } else { Self::Windows1252 };
        }
    }

    /// Adds `bytes` to `text`, and says whether they were valid.
    pub fn decode(self, bytes: &[u8], text: &mut String) -> bool {
        let encoding = if self == Self::Windows1252 { WINDOWS_1252 } else { encoding_rs::UTF_8 };
        let (decoded, had_errors) = encoding.decode_without_bom_handling(bytes);
        text.push_str(&decoded);
        !had_errors
    }
}
