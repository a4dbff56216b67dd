//! Puts a pattern in the syntax of ECMA 262, which is what a JSON Schema holds.

use std::convert::Infallible;

use regex_syntax::ast::parse::Parser;
use regex_syntax::ast::{
    self, AssertionKind, Ast, ClassPerl, ClassPerlKind, ClassSet, ClassSetItem, ClassUnicode,
    ClassUnicodeKind, GroupKind, HexLiteralKind, Literal, LiteralKind, Span, SpecialLiteralKind,
    Visitor,
};

/// What `\w` is to the regex crate. In ECMA 262 it is ASCII.
const WORD: &str = r"\p{Alphabetic}\p{M}\p{Nd}\p{Pc}\p{Join_Control}";

/// A pattern of ECMA 262 that matches the same texts, if this has no syntax that ECMA 262 lacks.
pub fn in_ecma_262(pattern: &str) -> Option<String> {
    let ast = Parser::new().parse(pattern).ok().filter(|ast| is_shared(ast, pattern))?;
    let Ok(replacements) = ast::visit(&ast, Replacements(Vec::new()));
    let mut translated = pattern.to_owned();
    for (span, text) in replacements.iter().rev() {
        translated.replace_range(span.start.offset..span.end.offset, text);
    }
    Some(translated)
}

/// Collects the pieces that both syntaxes have, with different meanings, and what to write instead.
struct Replacements(Vec<(Span, String)>);

impl Visitor for Replacements {
    type Output = Vec<(Span, String)>;
    type Err = Infallible;

    fn visit_pre(&mut self, ast: &Ast) -> Result<(), Infallible> {
        let text = match ast {
            Ast::Dot(_) => r"[^\n]".to_owned(),
            Ast::ClassPerl(class) => spelled_out(class, false),
            Ast::Assertion(assertion) => {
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

/// `\d`, `\s`, `\w` or the opposite of one, by the Unicode properties that the regex crate means.
fn spelled_out(class: &ClassPerl, is_in_brackets: bool) -> String {
    let (letter, caret) = if class.negated { ('P', "^") } else { ('p', "") };
    match class.kind {
        ClassPerlKind::Digit => format!(r"\{letter}{{Nd}}"),
        ClassPerlKind::Space => format!(r"\{letter}{{White_Space}}"),
        ClassPerlKind::Word if is_in_brackets => WORD.to_owned(),
        ClassPerlKind::Word => format!("[{caret}{WORD}]"),
    }
}

fn is_shared(ast: &Ast, pattern: &str) -> bool {
    let all = |asts: &[Ast]| asts.iter().all(|ast| is_shared(ast, pattern));
    match ast {
        Ast::Empty(_) | Ast::Dot(_) | Ast::ClassPerl(_) => true,
        Ast::Flags(_) => false,
        Ast::Literal(literal) => is_shared_literal(literal, "]{}", ""),
        Ast::Assertion(assertion) => {
            use AssertionKind::*;
            matches!(assertion.kind, StartLine | EndLine | WordBoundary | NotWordBoundary)
        }
        Ast::ClassUnicode(class) => is_category(class),
        Ast::ClassBracketed(class) => {
            matches!(&class.kind, ClassSet::Item(item) if is_shared_item(item))
        }
        Ast::Repetition(repetition) => {
            let operator = &pattern[repetition.op.span.start.offset..repetition.op.span.end.offset];
            !operator.contains(char::is_whitespace)
                && !matches!(*repetition.ast, Ast::Repetition(_) | Ast::Assertion(_))
                && is_shared(&repetition.ast, pattern)
        }
        Ast::Group(group) => {
            let is_plain = match &group.kind {
                GroupKind::CaptureIndex(_) => true,
                GroupKind::CaptureName { .. } => false,
                GroupKind::NonCapturing(flags) => flags.items.is_empty(),
            };
            is_plain && is_shared(&group.ast, pattern)
        }
        Ast::Alternation(alternation) => all(&alternation.asts),
        Ast::Concat(concat) => all(&concat.asts),
    }
}

fn is_shared_item(item: &ClassSetItem) -> bool {
    let is_shared = |literal| is_shared_literal(literal, "]", "-");
    match item {
        ClassSetItem::Empty(_) => true,
        // `\W` is the opposite of a union, which cannot stand within brackets.
        ClassSetItem::Perl(class) => !class.negated || class.kind != ClassPerlKind::Word,
        ClassSetItem::Literal(literal) => is_shared(literal),
        ClassSetItem::Range(range) => is_shared(&range.start) && is_shared(&range.end),
        ClassSetItem::Unicode(class) => is_category(class),
        ClassSetItem::Union(union) => union.items.iter().all(is_shared_item),
        ClassSetItem::Ascii(_) | ClassSetItem::Bracketed(_) => false,
    }
}

/// Where it stands, ECMA 262 wants the characters of `reserved` escaped, and lets those of `also`
/// be.
fn is_shared_literal(literal: &Literal, reserved: &str, also: &str) -> bool {
    match &literal.kind {
        LiteralKind::Verbatim => !reserved.contains(literal.c),
        LiteralKind::Meta | LiteralKind::Superfluous => {
            r"^$\.*+?()[]{}|/".contains(literal.c) || also.contains(literal.c)
        }
        LiteralKind::HexFixed(kind) => *kind != HexLiteralKind::UnicodeLong,
        LiteralKind::Special(kind) => *kind != SpecialLiteralKind::Bell,
        LiteralKind::Octal | LiteralKind::HexBrace(_) => false,
    }
}

/// The short name of a general category, such as `\p{L}` or `\p{Lu}`.
fn is_category(class: &ClassUnicode) -> bool {
    let ClassUnicodeKind::Named(name) = &class.kind else { return false };
    let is_short = matches!(name.as_bytes(), [_] | [_, b'a'..=b'z']) && name != "Lc";
    is_short && name.starts_with(['C', 'L', 'M', 'N', 'P', 'S', 'Z'])
}
