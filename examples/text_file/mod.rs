//! Reads a text file however Windows or an editor saved it, with no other crate to build.

pub fn read(path: &str) -> Result<String, String> {
    let bytes = std::fs::read(path).map_err(|cause| format!("cannot read {path}: {cause}"))?;
    let text = match bytes.as_slice() {
        [0xfe, 0xff, ..] | [0, _, ..] => utf16(&bytes, u16::from_be_bytes).ok_or("UTF-16BE"),
        [0xff, 0xfe, ..] | [_, 0, ..] => utf16(&bytes, u16::from_le_bytes).ok_or("UTF-16LE"),
        [0xef, 0xbb, 0xbf, ..] => String::from_utf8(bytes).map_err(|_| "UTF-8"),
        _ => Ok(String::from_utf8(bytes).unwrap_or_else(|error| {
            eprintln!("note: {path} is not UTF-8, so it is read as Windows-1252");
            error.as_bytes().iter().map(|&byte| windows_1252(byte)).collect()
        })),
    };
    let text = text.map_err(|encoding| format!("{path} is not valid {encoding}"))?;
    Ok(text.trim_start_matches('\u{feff}').replace("\r\n", "\n").replace('\r', "\n"))
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Option<String> {
    let (pairs, []) = bytes.as_chunks() else { return None };
    char::decode_utf16(pairs.iter().copied().map(unit)).map(Result::ok).collect()
}

/// Decodes a byte of Windows-1252, which is Latin-1 except for the 32 bytes from 0x80.
fn windows_1252(byte: u8) -> char {
    let own = "€\u{81}‚ƒ„…†‡ˆ‰Š‹Œ\u{8d}Ž\u{8f}\u{90}‘’“”•–—˜™š›œ\u{9d}žŸ";
    byte.checked_sub(0x80).and_then(|at| own.chars().nth(at.into())).unwrap_or(byte.into())
}
