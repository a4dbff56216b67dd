//! The grammar of a unit: words, powers, products, quotients and parentheses.

use crate::catalog::kind::Length;
use crate::text::read::context::Context;
use crate::text::read::fault::Cause;
use crate::text::read::number;
use crate::text::read::spelling::{
    self, after, skip_gaps, skip_spaces, split_first, starts_word, word_len,
};
use crate::text::read::word::{self, Senses, split_name};
use crate::unit::{Divisor, Kind, MAX_FACTORS, MAX_POWER, Overflow};

const MAX_DEPTH: usize = 8;

/// One word of a unit, with its power.
#[derive(Clone, Copy)]
pub(super) struct UnitTerm<'t> {
    pub word: &'t str,
    pub power: i8,
    /// 1 above the line and -1 below it, whatever the sign of the word's own power.
    pub side: i8,
    /// Whether it is the `c` of `a/b c`, which may be on either side. Its power is as if above.
    pub is_loose: bool,
    /// Whether a power is written right on the word, with no parenthesis between.
    pub has_power: bool,
    /// Whether it multiplies the word before it with no `·` or `*` to say so.
    pub is_juxtaposed: bool,
}

impl<'t> UnitTerm<'t> {
    const fn plain(word: &'t str) -> Self {
        Self { word, power: 1, side: 1, is_loose: false, has_power: false, is_juxtaposed: false }
    }
}

/// A unit, cut into its words.
pub(super) struct Expression<'t> {
    pub text: &'t str,
    terms: [UnitTerm<'t>; MAX_FACTORS],
    len: usize,
    /// The number of `L/100km`, with its power so far.
    scale: Option<(Divisor, i8)>,
}

#[derive(Clone, Copy, PartialEq)]
enum Operator {
    Times,
    /// A space, a hyphen or a point between two factors.
    Gap,
    /// Takes the one factor that follows.
    Slash,
    /// Takes every factor that follows, as in "joules per kilogram kelvin".
    Per,
}

impl<'t> Expression<'t> {
    pub const EMPTY: Self =
        Self { text: "", terms: [UnitTerm::plain(""); MAX_FACTORS], len: 0, scale: None };

    /// All of `text` as one word.
    pub fn one_word(text: &'t str) -> Self {
        Self { text, terms: [UnitTerm::plain(text); MAX_FACTORS], len: 1, scale: None }
    }

    /// Fills an empty expression. In place, since one is large.
    #[inline]
    pub fn read(&mut self, text: &'t str, context: &Context<'_>) -> Result<(), Cause<'t>> {
        self.text = text;
        if let Some([above, below]) = two_words_with_per(text).filter(|_| context.is_plain()) {
            self.terms[0] = UnitTerm::plain(above);
            self.terms[1] = UnitTerm { power: -1, side: -1, ..UnitTerm::plain(below) };
            self.len = 2;
            return Ok(());
        }
        let rest = self.product(text, context, 0)?;
        if !rest.is_empty() {
            return Err(Cause::Unexpected(rest));
        }
        if self.scale.is_some_and(|(_, power)| power != -1) {
            return Err(Cause::Syntax(
                "a number inside a unit goes under the line, as in `L/100 km`",
            ));
        }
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

    /// Whether this is one word, with no power and no line.
    #[inline]
    pub fn is_one_plain_word(&self) -> bool {
        self.len == 1 && self.terms[0].power == 1 && self.scale.is_none()
    }

    #[inline]
    pub fn has_loose_word(&self) -> bool {
        self.terms().iter().any(|term| term.is_loose)
    }

    pub fn divisor(&self) -> Divisor {
        self.scale.map_or(Divisor::NONE, |(divisor, _)| divisor)
    }

    fn product(
        &mut self,
        text: &'t str,
        context: &Context<'_>,
        depth: usize,
    ) -> Result<&'t str, Cause<'t>> {
        let text = skip_spaces(text);
        let after_one = after_one(text).map(skip_spaces);
        if let Some(rest) = after_one.filter(|rest| rest.is_empty() || rest.starts_with(')')) {
            return Ok(rest);
        }
        let opening = division(after_one.unwrap_or(text), context);
        // The `/5 V` of `3.3/5 V` is no unit, and nor is the `1/2 in` of `1.5 1/2 in`.
        if matches!(opening, Some((Operator::Slash, rest)) if number::starts_number(skip_spaces(rest)))
        {
            return Err(Cause::Syntax("write one number, and a rate as in `5 per 100 km`"));
        }
        let (mut operator, mut rest) = opening.unwrap_or((Operator::Times, text));
        let mut line = Operator::Times;
        loop {
            let (start, had_scale) = (self.len, self.scale.is_some());
            rest = self.factor(skip_spaces(rest), context, depth)?;
            let divides = matches!(operator, Operator::Slash | Operator::Per);
            if divides {
                line = operator;
            } else if let Some(term) = self.terms[start..self.len].first_mut() {
                term.is_juxtaposed |= operator == Operator::Gap;
            }
            if divides || line == Operator::Per {
                self.raise(start, had_scale, -1, true)?;
            } else if line == Operator::Slash {
                self.terms[start..self.len].iter_mut().for_each(|term| term.is_loose = true);
            }
            match next_operator(rest, context) {
                Some(next) => (operator, rest) = next,
                None => return Ok(skip_spaces(rest)),
            }
        }
    }

    #[inline]
    fn factor(
        &mut self,
        mut text: &'t str,
        context: &Context<'_>,
        depth: usize,
    ) -> Result<&'t str, Cause<'t>> {
        if text.starts_with(|c: char| c.is_ascii_digit()) {
            let (numeral, rest) = number::unsigned(text, context.decimal_mark())?;
            if word_len(skip_spaces(rest)) == 0 || self.scale.is_some() {
                return Err(Cause::Unexpected(text));
            }
            let divisor = numeral.decimal.and_then(|d| Divisor::new(d.digits, d.exponent));
            let is_zero = numeral.value == 0.0;
            let fault = if is_zero { Cause::Unexpected(text) } else { Overflow::Divisor.into() };
            (self.scale, text) = (Some((divisor.ok_or(fault)?, 1)), skip_spaces(rest));
        }
        let (start, had_scale) = (self.len, self.scale.is_some());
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
        // Digits after a foot mark are inches.
        let is_mark = || after(text, '\'').or(after(text, '"')).is_some();
        if let Some((power, tail)) = trailing_power(rest).filter(|_| !is_mark()) {
            self.raise(start, had_scale, power, false)?;
            if !text.starts_with('(') {
                self.terms[start].has_power = true;
            }
            rest = tail;
        }
        Ok(rest)
    }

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
            return Err(Cause::Syntax("write a qualifier as in `US gal` or `gal (US)`"));
        }
        *self.terms.get_mut(self.len).ok_or(Overflow::Factors)? =
            UnitTerm { power, ..UnitTerm::plain(word) };
        self.len += 1;
        Ok(rest)
    }

    /// Raises everything since `start` to a power, or with `below` puts it under the line.
    #[inline]
    fn raise(
        &mut self,
        start: usize,
        had_scale: bool,
        power: i32,
        below: bool,
    ) -> Result<(), Cause<'t>> {
        if power == 0 {
            return Err(Cause::Syntax("a unit's power cannot be 0"));
        }
        let raised = |old: i8| {
            let new = i8::try_from(i32::from(old) * power).ok();
            new.filter(|new| new.unsigned_abs() <= MAX_POWER as u8).ok_or(Overflow::Power)
        };
        for term in &mut self.terms[start..self.len] {
            term.power = raised(term.power)?;
            term.side *= if below { -1 } else { 1 };
        }
        if let Some((_, old)) = self.scale.as_mut().filter(|_| !had_scale) {
            *old = raised(*old)?;
        }
        Ok(())
    }
}

/// The words of `miles per hour`, the commonest form that is written out, which needs no grammar.
#[inline]
fn two_words_with_per(text: &str) -> Option<[&str; 2]> {
    let letters = |text: &str| text.bytes().take_while(u8::is_ascii_alphabetic).count();
    let (above, rest) = text.split_at(letters(text));
    let below = rest.strip_prefix(" per ").filter(|below| letters(below) == below.len())?;
    let is_plain = |word: &str| !word.is_empty() && !may_name_a_power(word);
    (is_plain(above) && is_plain(below)).then_some([above, below])
}

/// What follows the `1` of `1/min`, or UCUM's `{beats}`, which is a remark on a 1.
#[inline]
fn after_one(text: &str) -> Option<&str> {
    match text.strip_prefix('{') {
        Some(remark) => Some(remark.split_once('}')?.1),
        None => text.strip_prefix('1'),
    }
}

/// Whether two words could be the ends of a range, as in `500 g-1 kg`.
fn are_alike(a: &str, b: &str, context: &Context<'_>) -> bool {
    let dimension =
        |word| Senses::of(word, context).plainest().map(|sense| sense.meaning.dimension());
    dimension(a) == dimension(b)
}

/// What follows `keyword`, if that is the next word.
#[inline(always)]
fn after_keyword<'t>(text: &'t str, keyword: &str) -> Option<&'t str> {
    let (word, rest) = text.split_at_checked(keyword.len())?;
    (word.eq_ignore_ascii_case(keyword) && word_len(text) == keyword.len()).then_some(rest)
}

/// Whether `text` could start with a word for a power, as those for a square or a cube do.
#[inline]
fn may_name_a_power(text: &str) -> bool {
    matches!(text.as_bytes(), [b's' | b'S', b'q' | b'Q', ..] | [b'c' | b'C', b'u' | b'U', ..])
}

/// Reads the `sq` of `sq ft`, `sq. ft.` or `sqft`.
fn leading_power<'t>(text: &'t str, context: &Context<'_>) -> Option<(i8, &'t str)> {
    [("square", 2), ("sq", 2), ("cubic", 3), ("cu", 3)].into_iter().find_map(|(keyword, power)| {
        let rest = skip_gaps(spelling::strip(text, keyword)?.1);
        let is_apart = after_keyword(text, keyword).is_some();
        // Only a length is run together with it: `cubits` are no cubic bits.
        let is_joined = || {
            let senses = Senses::of(split_name(rest, context).0, context);
            !word::is_known(split_name(text, context).0, context)
                && senses.all().iter().any(|sense| sense.meaning.dimension() == Length::DIMENSION)
        };
        (starts_word(rest) && (is_apart || is_joined())).then_some((power, rest))
    })
}

/// Reads `^2`, `²`, the `2` of `m2`, the `-1` of `s-1`, or `squared`.
#[inline]
fn trailing_power(text: &str) -> Option<(i32, &str)> {
    // Nobody writes a power of 1 or a leading 0, so `5 ft1` and `1h05` are in parts.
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

#[inline]
fn division<'t>(text: &'t str, context: &Context<'_>) -> Option<(Operator, &'t str)> {
    if let Some(rest) = after(text, '/') {
        return Some((Operator::Slash, rest));
    }
    let rest = skip_gaps(after_keyword(text, "per")?);
    // "Per cent" is a name.
    (split_name(text, context).0.len() == "per".len()).then_some((Operator::Per, rest))
}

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
