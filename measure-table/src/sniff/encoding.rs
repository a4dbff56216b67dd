//! Chooses the encoding of a table: from its byte-order mark, from the caller's option, or else by
//! a guess from its bytes.

use std::collections::BTreeSet;
use std::io::Read;

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{
    GBK, SHIFT_JIS, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1250, WINDOWS_1251, WINDOWS_1252,
};
use measure_core::__private::table::TableError;
use measure_core::Error;

use crate::options::{ColumnOptions, Options};
use crate::split::{self, Decoding, Utf8Source, WhatwgEncoding};

/// Starts to decode `input`. Returns the text of its first bytes, and the source of the remaining
/// text.
///
/// If the first bytes and the options do not settle the encoding, the source calls [`guess`] later,
/// when it has met text that is not ASCII or the end of the input.
pub(super) fn open<R: Read>(
    mut input: R,
    options: &Options,
) -> Result<(Vec<u8>, Utf8Source<R>), Error> {
    let mut start = Vec::new();
    input.by_ref().take(256).read_to_end(&mut start).map_err(Error::io)?;
    let bom = split::encoding_from_bom(&start)?;
    let stated_or_utf_16 = bom
        .map(|(encoding, _)| encoding)
        .or(options.encoding)
        .or_else(|| detect_utf_16(&start, options));
    let names =
        options.fields.iter().flat_map(ColumnOptions::headers).filter(|name| !name.is_ascii());
    let deferred = || Decoding::deferred(guess, names.map(str::to_lowercase).collect());
    Ok(Utf8Source::open(
        &start[bom.map_or(0, |(_, len)| len)..],
        input,
        stated_or_utf_16.map_or_else(deferred, Decoding::new),
    ))
}

/// Detects UTF-16 with no byte-order mark, by the many zero bytes at its odd or even offsets.
///
/// A table that starts with the first field's name in UTF-8, as the writer's tables do, is never
/// UTF-16, however many zero bytes its cells contain.
fn detect_utf_16(start: &[u8], options: &Options) -> Option<WhatwgEncoding> {
    let after_name = options.infos.first().and_then(|it| start.strip_prefix(it.name().as_bytes()));
    let is_utf_8 = matches!(after_name, Some([next, ..]) if b",;\t| \n".contains(next));
    let zeros = |parity| start.iter().skip(parity).step_by(2).filter(|&&byte| byte == 0).count();
    // In UTF-16, an ASCII character has a zero byte: the second in LE, the first in BE. The
    // threshold is an eighth of the bytes, which is a quarter of the characters.
    let mut orders = [(UTF_16LE, 1), (UTF_16BE, 0)].into_iter().filter(|_| !is_utf_8);
    orders.find_map(|(encoding, parity)| (zeros(parity) * 8 > start.len()).then_some(encoding))
}

/// Guesses the encoding of `bytes`. `names` has the expected column names that are not ASCII, in
/// lowercase.
fn guess(bytes: &[u8], names: &[String]) -> WhatwgEncoding {
    static CODE_PAGES: [WhatwgEncoding; 5] =
        [WINDOWS_1252, WINDOWS_1250, WINDOWS_1251, SHIFT_JIS, GBK];
    if is_utf8(bytes) {
        return UTF_8;
    }
    let decoded = |page: WhatwgEncoding| page.decode_without_bom_handling(bytes).0;
    // Prefer the code pages under which the most expected names appear. This works even for a very
    // short table.
    let count_names = |page| {
        let text = decoded(page).to_lowercase();
        names.iter().filter(|name| text.contains(*name)).count()
    };
    let counts = CODE_PAGES.map(|page| if names.is_empty() { 0 } else { count_names(page) });
    let most = counts.into_iter().max().unwrap_or(0);
    let mut best_by_names = CODE_PAGES.into_iter().zip(counts).filter(|(_, count)| *count == most);

    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(bytes, false);
    // Compare the decoded texts, not the encodings, because the detector may name a close relative
    // of a code page, such as ISO 8859-2 for Hungarian in Windows-1250.
    let detected = decoded(detector.guess(None, Utf8Detection::Deny));
    let is_sure = is_enough_to_tell(&detected, &decoded(WINDOWS_1252));
    let found = best_by_names.clone().find(|&(page, _)| is_sure && decoded(page) == detected);
    // Failing that, take the first of the best, which is Windows-1252 if no name decides.
    found.or(best_by_names.next()).map_or(WINDOWS_1252, |(page, _)| page)
}

/// Whether `bytes` has at least as many valid UTF-8 characters beyond ASCII as invalid sequences,
/// so that one stray byte does not change the encoding.
fn is_utf8(bytes: &[u8]) -> bool {
    let (mut valid, mut invalid) = (0, 0);
    for chunk in bytes.utf8_chunks() {
        valid += chunk.valid().chars().filter(|c| !c.is_ascii()).count();
        invalid += usize::from(!chunk.invalid().is_empty());
    }
    valid >= invalid
}

/// Whether there is enough evidence to prefer the detector's `text` over `western`, which is the
/// same bytes decoded as Windows-1252.
///
/// `text` must have four different letters that `western` lacks, or two such letters and three
/// different words that use them. With less, the detector reads `Sète` as `Sčte`, however often the
/// table repeats it.
fn is_enough_to_tell(text: &str, western: &str) -> bool {
    let western: BTreeSet<_> = western.chars().filter(|c| !c.is_ascii()).collect();
    let is_new_letter = |c: char| !c.is_ascii() && c.is_alphabetic() && !western.contains(&c);
    let letters: BTreeSet<_> = text.chars().filter(|c| is_new_letter(*c)).collect();
    let words =
        text.split(|c: char| !c.is_alphabetic()).filter(|word| word.contains(is_new_letter));
    letters.len() >= 4 || letters.len() >= 2 && words.collect::<BTreeSet<_>>().len() >= 3
}
