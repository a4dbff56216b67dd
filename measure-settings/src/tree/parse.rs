//! Parses TOML text into a tree of [`TreeNode`]s, which keep the span of each key and value.

use std::ops::Range;

use measure_core::ErrorKind;
use toml::Spanned;
use toml::de::{DeTable, DeValue};
use toml_parser::lexer::TokenKind;

use super::{MAX_DEPTH, SourceId, SourceSpan, Span, TOO_DEEP, Table, TreeNode, TreeValue};

/// The toml crate's limit on open brackets, and on the parts of a dotted key.
const MAX_NESTING: usize = 80;

/// A text of up to this many bytes that has no `{` is safe to parse without [`limit_nesting`].
const MAX_UNCHECKED_LEN: usize = 256 << 10;

/// The reason why a text is not valid TOML. The message never quotes the text, which may hold a
/// secret.
pub struct SyntaxError {
    pub kind: ErrorKind,
    pub message: String,
    pub span: Range<usize>,
}

impl SyntaxError {
    fn too_deep(span: Range<usize>) -> Self {
        Self { kind: ErrorKind::TooLarge, message: TOO_DEEP.to_owned(), span }
    }

    /// Wraps the parser's error, and adds advice if its line shows a common mistake.
    fn new(error: &toml::de::Error, text: &str) -> Self {
        let span = error.span().unwrap_or_default();
        let (before, after) = text.split_at_checked(span.start).unwrap_or_default();
        let line = [before.rsplit('\n').next(), after.split('\n').next()];
        let has = |characters: &[char]| line.iter().flatten().any(|it| it.contains(characters));
        let advice = if has(&['\u{a0}', '\u{202f}', '\u{200b}', '\u{3000}']) {
            ". The line has a no-break or another special space: type a plain one"
        } else if has(&['“', '”', '„', '‘', '’']) {
            ". The line has typographic quotes: type plain ones"
        } else if line[0].zip(line[1]).is_some_and(is_in_unquoted_text) {
            ". Put text, or a number with its unit, in quotes, as in \"5 mm\""
        } else {
            advice_for(error.message())
        };
        Self { kind: ErrorKind::Syntax, message: format!("{}{advice}", error.message()), span }
    }
}

/// The sentence to append to one of the toml crate's terser messages, or `""`.
fn advice_for(message: &str) -> &'static str {
    const ADVICE: [(&str, &str); 4] = [
        (
            "duplicate key",
            ". Give each key once. A header that repeats needs two brackets: [[name]]",
        ),
        ("invalid basic string, expected `\"`", ". Add the closing quote"),
        ("invalid literal string, expected `'`", ". Add the closing quote"),
        ("key with no value", ". Write `key = value`, where the key has no space or bracket"),
    ];
    ADVICE.iter().find(|(start, _)| message.starts_with(start)).map_or("", |(_, advice)| advice)
}

/// Whether a syntax error is in a value such as `5 mm` or `Hall 2`, which needs quotes. `before`
/// and `after` are the parts of the line on each side of the error.
fn is_in_unquoted_text((before, after): (&str, &str)) -> bool {
    let Some((_, value_start)) = before.split_once('=') else { return false };
    let rest_of_line = format!("{value_start}{after}");
    let value = rest_of_line.split('#').next().unwrap_or_default();
    !value.contains(['"', '\'', '[', '{', '}'])
        && value.contains(|it: char| it.is_alphabetic() || "%°/".contains(it))
}

/// Parses a whole file, and marks each value as coming from `source`. Stops at the first error.
pub fn parse_document(text: &str, source: SourceId) -> Result<TreeNode, SyntaxError> {
    if text.len() > MAX_UNCHECKED_LEN || text.contains('{') {
        limit_nesting(text)?;
    }
    let explain =
        |error| limit_nesting(text).err().unwrap_or_else(|| SyntaxError::new(&error, text));
    let root = DeTable::parse(text).map_err(explain)?;
    let table = convert_table(root.into_inner(), source, 0)?;
    Ok(TreeNode::new(table.into(), source.into()))
}

/// Parses one value, such as `0x1F` or `["a", "b"]`. Returns `None` if `text` is not a TOML value.
pub fn parse_value(text: &str) -> Option<TreeNode> {
    limit_nesting(text).ok()?;
    let value = DeValue::parse(text.trim()).ok()?;
    convert(value, SourceId::DEFAULT, Span::default(), 0).ok()
}

/// Refuses text that is nested too deeply, using constant memory.
///
/// The parser has limits too, but stores every token before it applies them. It also counts
/// brackets separately from the parts of keys, so dotted keys inside braces can nest deeply enough
/// to overflow the stack.
fn limit_nesting(text: &str) -> Result<(), SyntaxError> {
    // The depth inside each open bracket, and the number of dots in the current key or value.
    let (mut depths, mut dots) = (Vec::new(), 0);
    let mut dots_of_key = 0;
    for token in toml_parser::Source::new(text).lex() {
        let depth = depths.last().copied().unwrap_or(0);
        match token.kind() {
            TokenKind::LeftSquareBracket | TokenKind::LeftCurlyBracket => {
                depths.push(depth + 1 + std::mem::take(&mut dots_of_key));
            }
            TokenKind::RightSquareBracket | TokenKind::RightCurlyBracket => _ = depths.pop(),
            TokenKind::Dot => dots += 1,
            TokenKind::Equals => dots_of_key = std::mem::take(&mut dots),
            TokenKind::Newline | TokenKind::Comma => (dots, dots_of_key) = (0, 0),
            _ => {}
        }
        if depths.len() > MAX_NESTING || dots >= MAX_NESTING || depth > MAX_DEPTH {
            return Err(SyntaxError::too_deep(token.span().start()..token.span().end()));
        }
    }
    Ok(())
}

/// Converts a parsed table, with its keys in the order of the file.
fn convert_table(table: DeTable<'_>, source: SourceId, depth: usize) -> Result<Table, SyntaxError> {
    let mut pairs: Vec<_> = table.into_iter().collect();
    pairs.sort_unstable_by_key(|(key, _)| key.span().start);
    let mut table = Table::with_capacity_and_hasher(pairs.len(), Default::default());
    for (key, value) in pairs {
        let node = convert(value, source, key.span().into(), depth + 1)?;
        table.insert(key.into_inner().into_owned(), node);
    }
    Ok(table)
}

/// Converts a parsed value. `key` is the span of its key, and `depth` how deeply it is nested.
fn convert(
    value: Spanned<DeValue<'_>>,
    source: SourceId,
    key: Span,
    depth: usize,
) -> Result<TreeNode, SyntaxError> {
    let span = value.span();
    let too_large = || SyntaxError {
        kind: ErrorKind::OutOfRange,
        message: "this number is too large".to_owned(),
        span: span.clone(),
    };
    let value = match value.into_inner() {
        _ if depth > MAX_DEPTH => return Err(SyntaxError::too_deep(span)),
        DeValue::String(text) => TreeValue::String(text.into_owned()),
        DeValue::Boolean(flag) => TreeValue::Bool(flag),
        DeValue::Datetime(datetime) => TreeValue::Datetime(datetime.to_string()),
        DeValue::Integer(integer) => {
            let (digits, radix) = (integer.as_str(), integer.radix());
            let signed = i128::from_str_radix(digits, radix).map(TreeValue::Integer);
            let unsigned = |_| u128::from_str_radix(digits, radix).map(TreeValue::Unsigned);
            signed.or_else(unsigned).map_err(|_| too_large())?
        }
        DeValue::Float(float) => {
            let fits = |number: &f64| !number.is_infinite() || float.as_str().contains("inf");
            TreeValue::Float(float.as_str().parse().ok().filter(fits).ok_or_else(too_large)?)
        }
        DeValue::Array(entries) => {
            let entry = |entry| convert(entry, source, Span::default(), depth + 1);
            TreeValue::List(entries.into_iter().map(entry).collect::<Result<_, _>>()?)
        }
        DeValue::Table(table) => convert_table(table, source, depth)?.into(),
    };
    Ok(TreeNode::new(value, SourceSpan { source, key, value: span.into() }))
}
