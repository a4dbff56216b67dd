//! A fixed set of words that is quick to say no, since it is asked about cells of every row.

/// Words in lower case, with a filter that most other text fails.
pub(crate) struct WordSet {
    words: &'static [&'static str],
    filter: [u32; 256],
}

impl WordSet {
    pub const fn new(words: &'static [&'static str]) -> Self {
        let (mut filter, mut rest) = ([0; 256], words);
        while let [word, others @ ..] = rest {
            let (slot, bit) = place_in_filter(word);
            filter[slot] |= bit;
            rest = others;
        }
        Self { words, filter }
    }

    /// Whether `word` is in the set, in any case.
    #[inline]
    pub fn has(&self, word: &str) -> bool {
        let (slot, bit) = place_in_filter(word);
        self.filter[slot] & bit != 0 && self.words.contains(&&*word.to_lowercase())
    }
}

/// A slot and a bit, from the length and from bits of three bytes. Those are the same in either
/// case, for a word that ends in a letter of ASCII, Latin-1 or Russian.
#[inline]
const fn place_in_filter(word: &str) -> (usize, u32) {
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
            assert!(set.has(word) && set.has(&word.to_uppercase()), "{word}");
        }
        assert!(set.has("Сумма") && set.has("sUm"));
        assert!(!["", "sam", "sums", "сумка"].into_iter().any(|word| set.has(word)));
    }
}
