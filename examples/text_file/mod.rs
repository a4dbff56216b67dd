//! Reads a text file however Windows or an editor saved it.

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

pub fn read(path: &str) -> Result<String, String> {
    let bytes = std::fs::read(path).map_err(|cause| format!("cannot read {path}: {cause}"))?;
    let encoding = match (Encoding::for_bom(&bytes), bytes.as_slice()) {
        (Some((marked, _)), _) => marked,
        (None, [0, _, ..]) => UTF_16BE,
        (None, [_, 0, ..]) => UTF_16LE,
        (None, bytes) if str::from_utf8(bytes).is_ok() => UTF_8,
        (None, _) => {
            eprintln!("note: {path} is not UTF-8, so it is read as Windows-1252");
            WINDOWS_1252
        }
    };
    match encoding.decode(&bytes) {
        (text, _, false) => Ok(text.replace("\r\n", "\n").replace('\r', "\n")),
        (_, encoding, true) => Err(format!("{path} is not valid {}", encoding.name())),
    }
}
