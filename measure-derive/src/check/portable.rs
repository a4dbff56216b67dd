//! Whether a pattern is also one of ECMA 262, which is what a JSON Schema holds.

use regex_syntax::ast::parse::Parser;
use regex_syntax::ast::{
    AssertionKind, Ast, ClassSet, ClassSetItem, ClassUnicode, ClassUnicodeKind, GroupKind,
    HexLiteralKind, Literal, LiteralKind, SpecialLiteralKind,
};

pub fn is_portable(pattern: &str) -> bool {
    Parser::new().parse(pattern).is_ok_and(|ast| is_shared(&ast, pattern))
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
        ClassSetItem::Empty(_) | ClassSetItem::Perl(_) => true,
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
