//! The text and the place of a piece of the source, for messages.

use proc_macro2::{Delimiter, Spacing, Span, TokenStream, TokenTree};
use quote::ToTokens;
use syn::spanned::Spanned;
use syn::{Error, Expr};

/// A longer text loses its middle.
const MOST_CHARACTERS: usize = 100;

/// Operands that are nested deeper are left out, so that a long sum takes linear time.
const MOST_DEPTH: usize = 24;

/// rust-analyzer puts these at the cursor. It completes there only if the expansion is as long up to
/// that place with them as without, so no text or span is theirs.
const EDITOR_MARKS: [&str; 3] = ["raCompletionMarker", "intellijRulezz", "__ra_fixup"];

#[derive(Clone)]
pub(super) struct Source {
    pub(super) text: String,
    pub(super) start: Span,
    pub(super) end: Span,
}

impl Source {
    pub(super) fn of(expression: &Expr) -> Self {
        let text = shortened(text(expression, MOST_DEPTH));
        Self { text, start: start(expression), end: end(expression) }
    }

    pub(super) fn of_tokens(tokens: &dyn ToTokens) -> Self {
        let (start, end) = ends(tokens);
        Self { text: shortened(spaced(tokens.to_token_stream())), start, end }
    }

    /// For generated code: errors point here, and lints take it for a macro's.
    pub(super) fn span(&self) -> Span {
        Span::mixed_site().located_at(self.start)
    }

    pub(super) fn error(&self, message: impl std::fmt::Display) -> Error {
        let marks = [self.start, self.end].map(|span| TokenTree::from(syn::Ident::new("at", span)));
        Error::new_spanned(marks.into_iter().collect::<TokenStream>(), message)
    }
}

/// Tells apart two names that a `macro_rules!` keeps apart. A span offers no comparison of that
/// but by its debug text, here with the location taken out.
pub(super) fn context(name: &syn::Ident) -> String {
    format!("{:?}", Span::call_site().resolved_at(name.span()))
}

/// A text that is equal only for tokens that mean the same, which two `$crate`s may not.
pub(super) fn unique_text(tokens: &dyn ToTokens) -> String {
    let texts = tokens.to_token_stream().into_iter().map(|token| match token {
        TokenTree::Group(group) => {
            format!("{:?}({})", group.delimiter(), unique_text(&group.stream()))
        }
        TokenTree::Ident(name) if name == "$crate" => context(&name),
        other => other.to_string(),
    });
    texts.collect::<Vec<_>>().join(" ")
}

/// Without parentheses, or the invisible ones of a `macro_rules!` fragment.
pub(super) fn bare(expression: &Expr) -> &Expr {
    match expression {
        Expr::Paren(inner) => bare(&inner.expr),
        Expr::Group(inner) => bare(&inner.expr),
        other => other,
    }
}

fn start(mut expression: &Expr) -> Span {
    loop {
        expression = match expression {
            Expr::Binary(binary) => &binary.left,
            Expr::MethodCall(call) => &call.receiver,
            Expr::Cast(cast) => &cast.expr,
            Expr::Group(group) => &group.expr,
            Expr::Paren(paren) => return paren.paren_token.span.join(),
            Expr::If(branch) => return branch.if_token.span,
            other => return ends(other).0,
        };
    }
}

fn end(expression: &Expr) -> Span {
    match expression {
        Expr::Binary(binary) => end(&binary.right),
        Expr::MethodCall(call) => call.paren_token.span.join(),
        Expr::Cast(cast) => cast.ty.span(),
        Expr::Group(group) => end(&group.expr),
        Expr::Paren(paren) => paren.paren_token.span.join(),
        other => ends(other).1,
    }
}

fn ends(tokens: &dyn ToTokens) -> (Span, Span) {
    let is_written = |token: &TokenTree| !matches!(token, TokenTree::Ident(word) if EDITOR_MARKS.iter().any(|mark| word == mark));
    let mut spans =
        tokens.to_token_stream().into_iter().filter(is_written).map(|token| token.span());
    let start = spans.next().unwrap_or_else(Span::call_site);
    (start, spans.last().unwrap_or(start))
}

fn text(expression: &Expr, depth: usize) -> String {
    let inner = |expression| if depth == 0 { "..".to_owned() } else { text(expression, depth - 1) };
    match expression {
        Expr::Binary(binary) => {
            format!(
                "{} {} {}",
                inner(&binary.left),
                binary.op.to_token_stream(),
                inner(&binary.right)
            )
        }
        Expr::MethodCall(call) if call.turbofish.is_none() => {
            let arguments: Vec<_> = call.args.iter().map(inner).collect();
            format!("{}.{}({})", inner(&call.receiver), call.method, arguments.join(", "))
        }
        Expr::Unary(unary) => format!("{}{}", unary.op.to_token_stream(), inner(&unary.expr)),
        Expr::Paren(paren) => format!("({})", inner(&paren.expr)),
        Expr::Group(group) if matches!(*group.expr, Expr::Binary(_)) && depth < MOST_DEPTH => {
            format!("({})", inner(&group.expr))
        }
        Expr::Group(group) => text(&group.expr, depth),
        other => spaced(other.to_token_stream()),
    }
}

fn shortened(text: String) -> String {
    let text = EDITOR_MARKS.iter().fold(text, |text, mark| text.replace(mark, ""));
    let length = text.chars().count();
    if length <= MOST_CHARACTERS {
        return text;
    }
    let kept = MOST_CHARACTERS / 2 - 2;
    let (head, tail) = (text.chars().take(kept), text.chars().skip(length - kept));
    head.chain(" .. ".chars()).chain(tail).collect()
}

/// Tokens, spaced much as rustfmt would.
pub(super) fn spaced(tokens: TokenStream) -> String {
    const KEYWORDS: [&str; 7] = ["if", "else", "match", "return", "as", "mut", "in"];
    let mut text = String::new();
    // Whether the last token ends an operand, and whether the next one must touch it.
    let (mut is_after_operand, mut is_glued) = (false, true);
    let mut tokens = tokens.into_iter().peekable();
    while let Some(token) = tokens.next() {
        let (word, touches, glues, is_operand) = match &token {
            TokenTree::Group(group) => {
                let inner = spaced(group.stream());
                match group.delimiter() {
                    Delimiter::Parenthesis => (format!("({inner})"), is_after_operand, false, true),
                    Delimiter::Bracket => (format!("[{inner}]"), is_after_operand, false, true),
                    Delimiter::Brace => (format!("{{ {inner} }}"), false, false, true),
                    Delimiter::None => (inner, false, false, true),
                }
            }
            TokenTree::Punct(punct) => {
                let (mut word, mut spacing) = (punct.to_string(), punct.spacing());
                while let (Spacing::Joint, Some(TokenTree::Punct(next))) = (spacing, tokens.peek())
                {
                    word.push(next.as_char());
                    spacing = next.spacing();
                    tokens.next();
                }
                let joins = matches!(word.as_str(), "." | "::" | ".." | "..=");
                if word == "!" && is_after_operand {
                    // It ends the name of a macro.
                    text.push('!');
                    is_glued = true;
                    continue;
                }
                let closes = matches!(word.as_str(), "," | ";" | ":" | "?");
                let is_operand = word == "?";
                (
                    word,
                    closes || (joins && is_after_operand),
                    joins || !is_after_operand,
                    is_operand,
                )
            }
            other => {
                let word = other.to_string();
                let is_operand = !KEYWORDS.contains(&word.as_str());
                (word, false, false, is_operand)
            }
        };
        if !(touches || is_glued) {
            text.push(' ');
        }
        text.push_str(&word);
        (is_after_operand, is_glued) = (is_operand, glues);
    }
    text
}
