//! A constant set of words, with a case-insensitive lookup that rejects most other text without a
//! search. The speed matters because cells of every row are tested for words such as `Total`.

/// A set of lowercase words.
pub(crate) struct WordSet {
    words: &'static [&'static str],
    /// A bit is set here for each word, at its [`filter_position`]. Text whose bit is clear cannot
    /// be in the set.
    filter: [u32; 256],
}

impl WordSet {
    pub const fn new(words: &'static [&'static str]) -> Self {
        let (mut filter, mut rest) = ([0; 256], words);
        while let [word, others @ ..] = rest {
            let (index, bit) = filter_position(word);
            filter[index] |= bit;
            rest = others;
        }
        Self { words, filter }
    }

    /// Whether `word` is in the set, ignoring case.
    #[inline]
    pub fn contains(&self, word: &str) -> bool {
        let (index, bit) = filter_position(word);
        self.filter[index] & bit != 0 && self.words.contains(&&*word.to_lowercase())
    }
}

/// Hashes `word` to an index into the filter and a mask of one bit.
///
/// The hash uses the length and the low bits of the first two bytes and the last byte. It does not
/// depend on case, provided that the word ends in an ASCII, Latin-1 or Russian letter.
#[inline]
const fn filter_position(word: &str) -> (usize, u32) {
    let bytes @ [first, .., last] = word.as_bytes() else { return (0, 1) };
    let start =
        if first.is_ascii() && bytes[1].is_ascii() { *first % 32 + bytes[1] % 32 * 7 } else { 0 };
    ((start as usize * 37 + *last as usize % 32) % 256, 1 << (bytes.len() % 32))
}

#[cfg(test)]
mod tests {
    use super::WordSet;

    #[test]
    fn a_word_is_found_in_any_case_and_no_other_is() {
        let set = WordSet::new(&["k", "sum", "unité", "łącznie", "сумма", "тыс", "合計"]);
        for word in set.words {
            assert!(set.contains(word) && set.contains(&word.to_uppercase()), "{word}");
        }
        assert!(set.contains("Сумма") && set.contains("sUm"));
        assert!(!["", "sam", "sums", "сумка"].into_iter().any(|word| set.contains(word)));
    }
}
