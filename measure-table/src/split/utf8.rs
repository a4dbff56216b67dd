//! Decodes a table's bytes to UTF-8 as they are read.
//!
//! Decoding comes before splitting because in an encoding such as Shift_JIS, a separator's byte can
//! be half of another character. If the encoding is not known in advance, the choice is put off
//! until the first byte that is not ASCII.

use std::io::{self, Read};

use encoding_rs::{Decoder, DecoderResult, UTF_8};
use measure_core::__private::table::TableError;
use measure_core::Error;

use super::encoding::WhatwgEncoding;

/// The number of bytes to read at a time.
const CHUNK: usize = 32 * 1024;

/// The number of bytes from which an encoding is guessed.
const WINDOW: usize = 64 * 1024;
/// The most bytes of the window that may come before the first byte that is not ASCII. They are the
/// start of that byte's line, which may be the start of a field's name.
const CONTEXT: usize = 256;

/// The byte that replaces input that could not be decoded. It never occurs in valid UTF-8, so the
/// record that has it is marked as damaged.
const BROKEN: u8 = 0xff;

/// A source of the table's text, in chunks.
pub(crate) trait ByteSource {
    /// Appends the next chunk to `out`. Returns `false` at the end of the table.
    fn append(&mut self, out: &mut Vec<u8>) -> Result<bool, Error>;
}

/// A [`ByteSource`] that decodes the input `R`. Input that is already UTF-8 is passed on without
/// validation, which happens later for each record.
pub(crate) struct Utf8Source<R> {
    input: R,
    /// A buffer for the bytes before decoding.
    raw: Vec<u8>,
    decoding: Decoding,
    /// How the input ended, once it has. An I/O error is kept here until the text before it has
    /// been returned.
    end: Option<Result<(), Error>>,
}

/// How the input is being decoded.
pub(crate) enum Decoding {
    Utf8,
    Other(Decoder),
    /// No encoding has been chosen, and all the text returned so far was ASCII.
    Unknown(HeldBytes),
}

/// A function that guesses the encoding of some bytes. Its second argument lists the column names
/// that are expected in the text.
type GuessEncoding = fn(&[u8], &[String]) -> WhatwgEncoding;

/// The bytes that are held back until there are enough to guess their encoding.
pub(crate) struct HeldBytes {
    held: Vec<u8>,
    /// Whether all the input so far is ASCII.
    is_ascii: bool,
    guess: GuessEncoding,
    /// The expected column names, to pass to `guess`.
    names: Vec<String>,
}

impl<R> Utf8Source<R> {
    /// Decodes `start`, the bytes that were already read from `input`. Returns their text, and the
    /// source of the remaining text.
    pub fn open(start: &[u8], input: R, mut decoding: Decoding) -> (Vec<u8>, Self) {
        let mut text = Vec::new();
        decoding.feed(start, false, &mut text);
        (text, Self { input, raw: vec![0; CHUNK], decoding, end: None })
    }

    /// Returns the name of the encoding, once it is known.
    pub fn encoding(&self) -> Option<&'static str> {
        match &self.decoding {
            Decoding::Utf8 => Some(UTF_8.name()),
            Decoding::Other(decoder) => Some(decoder.encoding().name()),
            Decoding::Unknown(_) => None,
        }
    }
}

impl<R: Read> ByteSource for Utf8Source<R> {
    fn append(&mut self, out: &mut Vec<u8>) -> Result<bool, Error> {
        let before = out.len();
        while out.len() == before {
            if let Some(end) = &self.end {
                return end.clone().map(|()| false);
            }
            let count = match self.input.read(&mut self.raw) {
                Err(cause) if cause.kind() == io::ErrorKind::Interrupted => continue,
                Ok(count @ 1..) => count,
                // The end of the input, or an error.
                outcome => {
                    self.end = Some(outcome.map(drop).map_err(Error::io));
                    0
                }
            };
            self.decoding.feed(&self.raw[..count], count == 0, out);
        }
        Ok(true)
    }
}

impl Decoding {
    /// Passes ASCII through. From the first other byte on, holds the input back until it has
    /// [`WINDOW`] bytes or the input ends, and then calls `guess` with those bytes and `names`.
    pub fn deferred(guess: GuessEncoding, names: Vec<String>) -> Self {
        Self::Unknown(HeldBytes { held: Vec::new(), is_ascii: true, guess, names })
    }

    pub fn new(encoding: WhatwgEncoding) -> Self {
        match encoding == UTF_8 {
            true => Self::Utf8,
            false => Self::Other(encoding.new_decoder_without_bom_handling()),
        }
    }

    /// Decodes `raw` and appends the text to `out`. `is_last` marks the end of the input.
    fn feed(&mut self, raw: &[u8], is_last: bool, out: &mut Vec<u8>) {
        match self {
            Self::Utf8 => out.extend_from_slice(raw),
            Self::Other(decoder) => decode(decoder, raw, is_last, out),
            Self::Unknown(undecided) => {
                if let Some(encoding) = undecided.hold(raw, is_last, out) {
                    let held = std::mem::take(&mut undecided.held);
                    *self = Self::new(encoding);
                    self.feed(&held, is_last, out);
                }
            }
        }
    }
}

impl HeldBytes {
    /// Appends leading ASCII to `out` and holds back the rest of `raw`, together with up to
    /// [`CONTEXT`] bytes of the line that the ASCII ends in. Returns the encoding once a full
    /// window is held or the input ends.
    fn hold(&mut self, raw: &[u8], is_last: bool, out: &mut Vec<u8>) -> Option<WhatwgEncoding> {
        let is_break = |byte: &u8| matches!(byte, b'\n' | b'\r');
        self.held.extend_from_slice(raw);
        if self.is_ascii {
            self.is_ascii = raw.is_ascii();
            let first_non_ascii =
                (!self.is_ascii).then(|| self.held.iter().position(|byte| !byte.is_ascii()));
            let ascii = &self.held[..first_non_ascii.flatten().unwrap_or(self.held.len())];
            let context = ascii.iter().rev().take(CONTEXT).take_while(|byte| !is_break(byte));
            let passed = ascii.len() - context.count();
            out.extend(self.held.drain(..passed));
        }
        if !is_last && self.held.len() < WINDOW {
            return None;
        }
        // End the window at a line break, so that no character is cut in two.
        let window = self.held.get(..WINDOW).map_or(&self.held[..], |window| {
            let end = window.iter().rposition(is_break).filter(|end| *end > CONTEXT);
            &window[..end.unwrap_or(WINDOW)]
        });
        Some((self.guess)(window, &self.names))
    }
}

/// Appends `raw` to `out` as UTF-8, with [`BROKEN`] in place of each malformed sequence.
fn decode(decoder: &mut Decoder, mut raw: &[u8], is_last: bool, out: &mut Vec<u8>) {
    let mut text = [0; 4096];
    loop {
        let (result, read, written) =
            decoder.decode_to_utf8_without_replacement(raw, &mut text, is_last);
        out.extend_from_slice(&text[..written]);
        raw = &raw[read..];
        match result {
            DecoderResult::InputEmpty => return,
            DecoderResult::Malformed(..) => out.push(BROKEN),
            DecoderResult::OutputFull => {}
        }
    }
}
