//! Parses the syntax of a unit: words, powers, products, quotients and parentheses.
//!
//! The result is a flat list of words with their powers. For example, `W/(m²·K)` becomes `W` to the
//! power 1, `m` to the power -2 and `K` to the power -1. What the words mean is decided later.

use crate::catalog::kind::Length;
use crate::text::read::context::Context;
use crate::text::read::error::Cause;
use crate::text::read::number;
use crate::text::read::spelling::{
    self, after, skip_gaps, skip_spaces, split_first, starts_word, word_len,
};
use crate::text::read::word::{self, WordCandidates, split_name};
use crate::unit::{CompoundError, Divisor, Kind, MAX_FACTORS, MAX_POWER};

/// How deeply parentheses may nest.
const MAX_DEPTH: usize = 8;

/// One word of a unit, with its power.
#[derive(Clone, Copy)]
pub(super) struct UnitTerm<'t> {
    pub word: &'t str,
    /// The power, which is negated for a word in a denominator.
    pub power: i8,
    /// The power that the word would have if no exponent were written: 1 in a numerator and -1 in a
    /// denominator. It is -1 for the `s` of `m/s2`, and 1 for the `s` of `m s-1`.
    pub unraised_power: i8,
    /// Whether the word is like the `K` of `J/kg K`, which may be meant as part of the numerator or
    /// of the denominator. `power` and `unraised_power` assume the numerator.
    pub is_grouping_unclear: bool,
    /// Whether a power directly follows the word, as in `m2` but not in `(m)2`.
    pub has_power: bool,
    /// Whether the word follows the previous one with no `·` or `*` between them.
    pub is_juxtaposed: bool,
}

impl<'t> UnitTerm<'t> {
    const fn plain(word: &'t str) -> Self {
        Self {
            word,
            power: 1,
            unraised_power: 1,
            is_grouping_unclear: false,
            has_power: false,
            is_juxtaposed: false,
        }
    }
}

/// The text of a unit, split into words with their powers.
pub(super) struct Expression<'t> {
    pub text: &'t str,
    terms: [UnitTerm<'t>; MAX_FACTORS],
    len: usize,
    /// A number inside the unit, such as the 100 of `L/100km`, and the power that it has so far.
    /// That power must end up as -1.
    inner_number: Option<(Divisor, i8)>,
}

/// What separates two factors.
#[derive(Clone, Copy, PartialEq)]
enum Operator {
    /// A `*` or a `·`.
    Times,
    /// A space, hyphen, period or underscore, which implies multiplication.
    Gap,
    /// A `/`, which divides by the next factor.
    Slash,
    /// The word `per`, which divides by all later factors, as in "joules per kilogram kelvin".
    Per,
}

impl<'t> Expression<'t> {
    pub const EMPTY: Self =
        Self { text: "", terms: [UnitTerm::plain(""); MAX_FACTORS], len: 0, inner_number: None };

    /// Creates an expression that treats all of `text` as one word.
    pub fn one_word(text: &'t str) -> Self {
        Self { text, terms: [UnitTerm::plain(text); MAX_FACTORS], len: 1, inner_number: None }
    }

    /// Parses `text` into `self`, which must be [`Self::EMPTY`]. This works in place because an
    /// `Expression` is large.
    #[inline]
    pub fn read(&mut self, text: &'t str, context: &Context<'_>) -> Result<(), Cause<'t>> {
        self.text = text;
        if let Some([above, below]) =
            two_words_with_per(text).filter(|_| context.has_default_spellings())
        {
            self.terms[0] = UnitTerm::plain(above);
            self.terms[1] = UnitTerm { power: -1, unraised_power: -1, ..UnitTerm::plain(below) };
            self.len = 2;
            return Ok(());
        }
        let rest = self.product(text, context, 0)?;
        if !rest.is_empty() {
            return Err(Cause::Unexpected(rest));
        }
        if self.inner_number.is_some_and(|(_, power)| power != -1) {
            return Err(Cause::Syntax(
                "a number inside a unit must follow a `/`, as in `L/100 km`",
            ));
        }
        // The `g-1 kg` of `500 g-1 kg` parses as g⁻¹·kg, but the text is a range.
        if let [a, b] = self.terms()
            && b.power == 1
            && text
                .strip_prefix(a.word)
                .is_some_and(|rest| after(rest, '-').is_some_and(number::starts_number))
            && are_alike(a.word, b.word, context)
        {
            return Err(Cause::RANGE);
        }
        Ok(())
    }

    pub fn terms(&self) -> &[UnitTerm<'t>] {
        &self.terms[..self.len]
    }

    /// Whether the expression is a single word to the power 1.
    #[inline]
    pub fn is_one_plain_word(&self) -> bool {
        self.len == 1 && self.terms[0].power == 1 && self.inner_number.is_none()
    }

    /// Whether any word could be in the numerator or the denominator, as in `J/kg K`.
    #[inline]
    pub fn has_unclear_grouping(&self) -> bool {
        self.terms().iter().any(|term| term.is_grouping_unclear)
    }

    /// The number in the denominator, such as the 100 of `L/100km`.
    pub fn divisor(&self) -> Divisor {
        self.inner_number.map_or(Divisor::NONE, |(divisor, _)| divisor)
    }

    /// Parses factors and the operators between them, appends them to `self.terms`, and returns the
    /// remaining text. `depth` is the number of open parentheses.
    fn product(
        &mut self,
        text: &'t str,
        context: &Context<'_>,
        depth: usize,
    ) -> Result<&'t str, Cause<'t>> {
        let text = skip_spaces(text);
        let after_one = after_one(text).map(skip_spaces);
        // A `1` alone, or `(1)`, is the unit of a pure number, which has no terms.
        if let Some(rest) = after_one.filter(|rest| rest.is_empty() || rest.starts_with(')')) {
            return Ok(rest);
        }
        let opening = division(after_one.unwrap_or(text), context);
        // Refuse the `/5 V` that is left of `3.3/5 V`, and the `1/2 in` that is left of
        // `1.5 1/2 in`.
        if matches!(opening, Some((Operator::Slash, rest)) if number::starts_number(skip_spaces(rest)))
        {
            return Err(Cause::Syntax(
                "write only one number before the unit, or a rate as in `5 per 100 km`",
            ));
        }
        let (mut operator, mut rest) = opening.unwrap_or((Operator::Times, text));
        let mut last_division = Operator::Times;
        loop {
            let (start, had_number) = (self.len, self.inner_number.is_some());
            rest = self.factor(skip_spaces(rest), context, depth)?;
            let divides = matches!(operator, Operator::Slash | Operator::Per);
            if divides {
                last_division = operator;
            } else if let Some(term) = self.terms[start..self.len].first_mut() {
                term.is_juxtaposed |= operator == Operator::Gap;
            }
            if divides || last_division == Operator::Per {
                self.raise(start, had_number, -1, true)?;
            } else if last_division == Operator::Slash {
                self.terms[start..self.len]
                    .iter_mut()
                    .for_each(|term| term.is_grouping_unclear = true);
            }
            match next_operator(rest, context) {
                Some(next) => (operator, rest) = next,
                None => return Ok(skip_spaces(rest)),
            }
        }
    }

    /// Parses a word or a parenthesized product, with an optional number before it and an optional
    /// power after it. Returns the remaining text.
    #[inline]
    fn factor(
        &mut self,
        mut text: &'t str,
        context: &Context<'_>,
        depth: usize,
    ) -> Result<&'t str, Cause<'t>> {
        if text.starts_with(|c: char| c.is_ascii_digit()) {
            let (numeral, rest) = number::unsigned(text, context.decimal_mark())?;
            if word_len(skip_spaces(rest)) == 0 || self.inner_number.is_some() {
                return Err(Cause::Unexpected(text));
            }
            let divisor = numeral.decimal.and_then(|d| Divisor::new(d.digits, d.exponent));
            let is_zero = numeral.value == 0.0;
            let error =
                if is_zero { Cause::Unexpected(text) } else { CompoundError::Divisor.into() };
            (self.inner_number, text) = (Some((divisor.ok_or(error)?, 1)), skip_spaces(rest));
        }
        let (start, had_number) = (self.len, self.inner_number.is_some());
        let mut rest = if let Some(inner) = text.strip_prefix('(') {
            if depth == MAX_DEPTH {
                return Err(Cause::TooDeep);
            }
            let rest = self.product(inner, context, depth + 1)?;
            let unclosed = Cause::Syntax("a parenthesis is not closed");
            rest.strip_prefix(')').ok_or(if rest.is_empty() {
                unclosed
            } else {
                Cause::Unexpected(rest)
            })?
        } else {
            self.word(text, context)?
        };
        // Digits after a foot or inch mark are not a power: `5'3` has inches.
        let is_foot_or_inch_mark = || after(text, '\'').or(after(text, '"')).is_some();
        if let Some((power, tail)) = trailing_power(rest).filter(|_| !is_foot_or_inch_mark()) {
            self.raise(start, had_number, power, false)?;
            if !text.starts_with('(') {
                self.terms[start].has_power = true;
            }
            rest = tail;
        }
        Ok(rest)
    }

    /// Parses the name of a unit, with an optional `square` or `cubic` before it. Returns the
    /// remaining text.
    #[inline]
    fn word(&mut self, text: &'t str, context: &Context<'_>) -> Result<&'t str, Cause<'t>> {
        let (power, text) = may_name_a_power(text)
            .then(|| leading_power(text, context))
            .flatten()
            .unwrap_or((1, text));
        let (word, rest) = split_name(text, context);
        if word.is_empty() {
            return Err(if text.is_empty() {
                Cause::Syntax("a unit is missing at the end")
            } else {
                Cause::Unexpected(text)
            });
        }
        if self.len > 0
            && matches!(word, "US" | "UK" | "imp")
            && rest.trim_end_matches(')').is_empty()
        {
            return Err(Cause::Syntax(
                "put `US`, `UK` or `imp` first or in parentheses, as in `US gal` or `gal (US)`",
            ));
        }
        *self.terms.get_mut(self.len).ok_or(CompoundError::Factors)? =
            UnitTerm { power, ..UnitTerm::plain(word) };
        self.len += 1;
        Ok(rest)
    }

    /// Raises the terms from index `start` onward to `power`. `is_division` is set if the power is
    /// the -1 of a `/` or a `per`, rather than an exponent.
    ///
    /// The number inside the unit is raised too, unless `had_number` says that it came before those
    /// terms.
    #[inline]
    fn raise(
        &mut self,
        start: usize,
        had_number: bool,
        power: i32,
        is_division: bool,
    ) -> Result<(), Cause<'t>> {
        if power == 0 {
            return Err(Cause::Syntax("a unit's power cannot be 0"));
        }
        let raised = |old: i8| {
            let new = i8::try_from(i32::from(old) * power).ok();
            new.filter(|new| new.unsigned_abs() <= MAX_POWER as u8).ok_or(CompoundError::Power)
        };
        for term in &mut self.terms[start..self.len] {
            term.power = raised(term.power)?;
            term.unraised_power *= if is_division { -1 } else { 1 };
        }
        if let Some((_, old)) = self.inner_number.as_mut().filter(|_| !had_number) {
            *old = raised(*old)?;
        }
        Ok(())
    }
}

/// The fast path for two words around `per`, as in `miles per hour`, the most common spelled-out
/// form.
#[inline]
fn two_words_with_per(text: &str) -> Option<[&str; 2]> {
    let letters = |text: &str| text.bytes().take_while(u8::is_ascii_alphabetic).count();
    let (above, rest) = text.split_at(letters(text));
    let below = rest.strip_prefix(" per ").filter(|below| letters(below) == below.len())?;
    let has_no_power = |word: &str| !word.is_empty() && !may_name_a_power(word);
    (has_no_power(above) && has_no_power(below)).then_some([above, below])
}

/// Strips the `1` of `1/min`, or an annotation such as `{beats}`, which stands for 1 in UCUM (the
/// Unified Code for Units of Measure).
#[inline]
fn after_one(text: &str) -> Option<&str> {
    match text.strip_prefix('{') {
        Some(remark) => Some(remark.split_once('}')?.1),
        None => text.strip_prefix('1'),
    }
}

/// Whether two words have the same dimension, and so could be the units of a range such as
/// `500 g-1 kg`.
fn are_alike(a: &str, b: &str, context: &Context<'_>) -> bool {
    let dimension = |word| {
        WordCandidates::of(word, context).likeliest().map(|candidate| candidate.meaning.dimension())
    };
    dimension(a) == dimension(b)
}

/// Strips `keyword` from the start of `text`, ignoring case, if it is a whole word.
#[inline(always)]
fn after_keyword<'t>(text: &'t str, keyword: &str) -> Option<&'t str> {
    let (word, rest) = text.split_at_checked(keyword.len())?;
    (word.eq_ignore_ascii_case(keyword) && word_len(text) == keyword.len()).then_some(rest)
}

/// A cheap test of whether `text` might start with `sq`, `square`, `cu`, `cubed` or the like.
#[inline]
fn may_name_a_power(text: &str) -> bool {
    matches!(text.as_bytes(), [b's' | b'S', b'q' | b'Q', ..] | [b'c' | b'C', b'u' | b'U', ..])
}

/// Parses a power before a unit, as in `sq ft`, `sq. ft.`, `sqft` or `cubic feet`.
fn leading_power<'t>(text: &'t str, context: &Context<'_>) -> Option<(i8, &'t str)> {
    [("square", 2), ("sq", 2), ("cubic", 3), ("cu", 3)].into_iter().find_map(|(keyword, power)| {
        let rest = skip_gaps(spelling::strip(text, keyword)?.1);
        let is_apart = after_keyword(text, keyword).is_some();
        // Only a length may follow with no separator, so that `cubits` are not cubic bits.
        let is_joined = || {
            let candidates = WordCandidates::of(split_name(rest, context).0, context);
            !word::is_known(split_name(text, context).0, context)
                && candidates
                    .all()
                    .iter()
                    .any(|candidate| candidate.meaning.dimension() == Length::DIMENSION)
        };
        (starts_word(rest) && (is_apart || is_joined())).then_some((power, rest))
    })
}

/// Parses a power after a unit: `^2`, `²`, the `2` of `m2`, the `-1` of `s-1`, or `squared`.
#[inline]
fn trailing_power(text: &str) -> Option<(i32, &str)> {
    // Nobody writes a power as `1` or with a leading 0, so `5 ft1` and `1h05` have two parts.
    let is_power = |&(power, _): &(i32, &str)| power != 1 && !text.starts_with(['0', '+']);
    let in_words = || {
        let word = Some(skip_gaps(text)).filter(|word| may_name_a_power(word))?;
        let after = |(keyword, power)| Some((power, after_keyword(word, keyword)?));
        [("squared", 2), ("cubed", 3)].into_iter().find_map(after)
    };
    match text.as_bytes().first()? {
        b'/' | b')' => None,
        _ => {
            number::power(text).or_else(|| number::integer(text).filter(is_power)).or_else(in_words)
        }
    }
}

/// Parses a leading `/` or `per`.
#[inline]
fn division<'t>(text: &'t str, context: &Context<'_>) -> Option<(Operator, &'t str)> {
    if let Some(rest) = after(text, '/') {
        return Some((Operator::Slash, rest));
    }
    let rest = skip_gaps(after_keyword(text, "per")?);
    // This `per` is not an operator if it starts a name, such as `per cent`.
    (split_name(text, context).0.len() == "per".len()).then_some((Operator::Per, rest))
}

/// Parses the operator before the next factor. Returns `None` at the end of the product.
#[inline]
fn next_operator<'t>(text: &'t str, context: &Context<'_>) -> Option<(Operator, &'t str)> {
    let starts_factor = |text: &str| starts_word(text) || text.starts_with('(');
    let text = match split_first(text)? {
        ('-' | '.' | '_', rest) if starts_factor(rest) => rest,
        _ => skip_spaces(text),
    };
    division(text, context).or_else(|| {
        let explicit = after(text, '*').filter(|rest| !number::starts_number(skip_spaces(rest)));
        let implied = starts_factor(text).then_some((Operator::Gap, text));
        explicit.map(|rest| (Operator::Times, rest)).or(implied)
    })
}
