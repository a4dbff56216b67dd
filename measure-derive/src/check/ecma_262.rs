//! Translates a `pattern` from the syntax of the regex crate to that of JavaScript (ECMA 262),
//! which JSON Schema uses.
//!
//! Some syntax exists in both with different meanings. For example, `\d` matches any Unicode digit
//! in the regex crate and only 0 to 9 in JavaScript, so it becomes `\p{Nd}`.

use std::convert::Infallible;

use regex_syntax::ast::parse::Parser;
use regex_syntax::ast::{
    self, AssertionKind, Ast, ClassPerl, ClassPerlKind, ClassSet, ClassSetItem, ClassUnicode,
    ClassUnicodeKind, GroupKind, HexLiteralKind, Literal, LiteralKind, Span, SpecialLiteralKind,
    Visitor,
};

/// The characters that `\w` matches in the regex crate. In ECMA 262 it matches only ASCII.
const WORD: &str = r"\p{Alphabetic}\p{M}\p{Nd}\p{Pc}\p{Join_Control}";

/// Returns an ECMA 262 pattern that matches the same texts as `pattern`, or `None` if `pattern` is
/// invalid or uses syntax that is not translated, such as `(?i)`.
pub fn translate(pattern: &str) -> Option<String> {
    let ast = Parser::new().parse(pattern).ok().filter(|ast| is_translatable(ast, pattern))?;
    let Ok(replacements) = ast::visit(&ast, Replacements(Vec::new()));
    let mut translated = pattern.to_owned();
    // Last to first, so that the offsets of those still to be replaced stay valid.
    for (span, text) in replacements.iter().rev() {
        translated.replace_range(span.start.offset..span.end.offset, text);
    }
    Some(translated)
}

/// Collects the span of each piece that means something else in ECMA 262, with its replacement.
struct Replacements(Vec<(Span, String)>);

impl Visitor for Replacements {
    type Output = Vec<(Span, String)>;
    type Err = Infallible;

    fn visit_pre(&mut self, ast: &Ast) -> Result<(), Infallible> {
        let text = match ast {
            Ast::Dot(_) => r"[^\n]".to_owned(),
            Ast::ClassPerl(class) => spelled_out(class, false),
            Ast::Assertion(assertion) => {
                // `\b` and `\B` become lookarounds. These say whether a word character must follow
                // (`=`) or must not (`!`), after a word character and after any other.
                let (after_word, after_other) = match assertion.kind {
                    AssertionKind::WordBoundary => ('!', '='),
                    AssertionKind::NotWordBoundary => ('=', '!'),
                    _ => return Ok(()),
                };
                format!(
                    "(?:(?<=[{WORD}])(?{after_word}[{WORD}])|(?<![{WORD}])(?{after_other}[{WORD}]))"
                )
            }
            _ => return Ok(()),
        };
        self.0.push((*ast.span(), text));
        Ok(())
    }

    fn visit_class_set_item_pre(&mut self, item: &ClassSetItem) -> Result<(), Infallible> {
        if let ClassSetItem::Perl(class) = item {
            self.0.push((class.span, spelled_out(class, true)));
        }
        Ok(())
    }

    fn finish(self) -> Result<Self::Output, Infallible> {
        Ok(self.0)
    }
}

/// Rewrites `\d`, `\s`, `\w` or a negation of one as the Unicode properties that it stands for in
/// the regex crate.
fn spelled_out(class: &ClassPerl, is_in_brackets: bool) -> String {
    let (letter, caret) = if class.negated { ('P', "^") } else { ('p', "") };
    match class.kind {
        ClassPerlKind::Digit => format!(r"\{letter}{{Nd}}"),
        ClassPerlKind::Space => format!(r"\{letter}{{White_Space}}"),
        ClassPerlKind::Word if is_in_brackets => WORD.to_owned(),
        ClassPerlKind::Word => format!("[{caret}{WORD}]"),
    }
}

/// Whether `ast`, which was parsed from `pattern`, uses only syntax that ECMA 262 also has.
fn is_translatable(ast: &Ast, pattern: &str) -> bool {
    let all = |asts: &[Ast]| asts.iter().all(|ast| is_translatable(ast, pattern));
    match ast {
        Ast::Empty(_) | Ast::Dot(_) | Ast::ClassPerl(_) => true,
        Ast::Flags(_) => false,
        Ast::Literal(literal) => is_translatable_literal(literal, "]{}", ""),
        Ast::Assertion(assertion) => {
            use AssertionKind::*;
            matches!(assertion.kind, StartLine | EndLine | WordBoundary | NotWordBoundary)
        }
        Ast::ClassUnicode(class) => is_category(class),
        Ast::ClassBracketed(class) => {
            matches!(&class.kind, ClassSet::Item(item) if is_translatable_item(item))
        }
        Ast::Repetition(repetition) => {
            let operator = &pattern[repetition.op.span.start.offset..repetition.op.span.end.offset];
            !operator.contains(char::is_whitespace)
                && !matches!(*repetition.ast, Ast::Repetition(_) | Ast::Assertion(_))
                && is_translatable(&repetition.ast, pattern)
        }
        Ast::Group(group) => {
            let is_plain = match &group.kind {
                GroupKind::CaptureIndex(_) => true,
                GroupKind::CaptureName { .. } => false,
                GroupKind::NonCapturing(flags) => flags.items.is_empty(),
            };
            is_plain && is_translatable(&group.ast, pattern)
        }
        Ast::Alternation(alternation) => all(&alternation.asts),
        Ast::Concat(concat) => all(&concat.asts),
    }
}

/// Whether an item inside `[…]` uses only syntax that ECMA 262 also has.
fn is_translatable_item(item: &ClassSetItem) -> bool {
    let is_translatable = |literal| is_translatable_literal(literal, "]", "-");
    match item {
        ClassSetItem::Empty(_) => true,
        // `\W` becomes a negated class, and ECMA 262 cannot nest one class in another.
        ClassSetItem::Perl(class) => !class.negated || class.kind != ClassPerlKind::Word,
        ClassSetItem::Literal(literal) => is_translatable(literal),
        ClassSetItem::Range(range) => is_translatable(&range.start) && is_translatable(&range.end),
        ClassSetItem::Unicode(class) => is_category(class),
        ClassSetItem::Union(union) => union.items.iter().all(is_translatable_item),
        ClassSetItem::Ascii(_) | ClassSetItem::Bracketed(_) => false,
    }
}

/// Whether ECMA 262 accepts a literal as it is written. In the literal's context, the characters in
/// `must_escape` have to be escaped, and those in `may_escape` can be, besides the usual ones.
fn is_translatable_literal(literal: &Literal, must_escape: &str, may_escape: &str) -> bool {
    match &literal.kind {
        LiteralKind::Verbatim => !must_escape.contains(literal.c),
        LiteralKind::Meta | LiteralKind::Superfluous => {
            r"^$\.*+?()[]{}|/".contains(literal.c) || may_escape.contains(literal.c)
        }
        LiteralKind::HexFixed(kind) => *kind != HexLiteralKind::UnicodeLong,
        LiteralKind::Special(kind) => *kind != SpecialLiteralKind::Bell,
        LiteralKind::Octal | LiteralKind::HexBrace(_) => false,
    }
}

/// Whether `class` is the short name of a Unicode general category, such as `\p{L}` or `\p{Lu}`.
fn is_category(class: &ClassUnicode) -> bool {
    let ClassUnicodeKind::Named(name) = &class.kind else { return false };
    // `Lc` (cased letter) is excluded because ECMA 262 accepts only the spelling `LC`.
    let is_short = matches!(name.as_bytes(), [_] | [_, b'a'..=b'z']) && name != "Lc";
    is_short && name.starts_with(['C', 'L', 'M', 'N', 'P', 'S', 'Z'])
}
