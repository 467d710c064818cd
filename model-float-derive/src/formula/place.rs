//! Values that have a Rust type in the source: parameters, constants, calls and typed `let`s.
//!
//! The macro cannot see those types. So each such value is also written for a *probe*: a closure
//! that is never called, by which the prover finds the type.

use std::collections::BTreeSet;

use proc_macro2::{Span, TokenStream};
use quote::{ToTokens, format_ident, quote, quote_spanned};
use syn::{Ident, Member, Type};

use super::source::{Source, spaced, unique_text};
use super::steps::Id;

pub(super) type RootId = usize;

/// Where a place starts.
pub(super) struct Root {
    pub(super) kind: RootKind,
    pub(super) text: String,
    /// Whether it is what a function gives, which may never be all that its type allows.
    pub(super) is_users_call: bool,
}

pub(super) enum RootKind {
    Parameter {
        name: Ident,
        ty: Type,
        is_reference: bool,
        is_mutable: bool,
    },
    Constant(TokenStream),
    /// What an `Invoke` step gives.
    Call(Term),
    /// What the `Convert` or `Cast` step gives.
    Typed(Id, Target),
}

#[derive(Clone)]
pub(super) enum Part {
    Field(Member),
    Index(TokenStream),
    Deref,
    Borrow,
}

#[derive(Clone)]
pub(super) struct Place {
    pub(super) root: RootId,
    pub(super) path: Vec<Part>,
    /// Where the source names it.
    pub(super) source: Source,
    /// The variable into which a `let` has copied or moved it, and how much of `path` that covers.
    /// The prover still knows it by its root.
    pub(super) held: Option<(Id, usize)>,
}

/// The type of a part of a result, or of a typed `let`.
#[derive(Clone)]
pub(super) struct Target {
    pub(super) whole: Type,
    /// Whether `path` starts inside the `Ok` of `whole`.
    pub(super) is_in_ok: bool,
    /// Gives the `Probe` of the whole, if that is the type of a place and has no name.
    pub(super) like: Option<TokenStream>,
    pub(super) path: Vec<Part>,
}

/// An expression on places, as it runs and as a probe has it.
#[derive(Clone, Default)]
pub(super) struct Term {
    pub(super) run: TokenStream,
    pub(super) probe: TokenStream,
    pub(super) roots: BTreeSet<RootId>,
}

#[derive(Default)]
pub(super) struct Roots(pub(super) Vec<Root>);

/// Locals of the generated code. Hygiene keeps them from the user's, and lints leave them alone.
pub(super) fn local(prefix: &str, number: usize, at: Span) -> Ident {
    format_ident!("__{prefix}{number}", span = Span::mixed_site().located_at(at))
}

pub(super) fn path_text(path: &[Part]) -> String {
    let texts = path.iter().map(|part| match part {
        Part::Field(member) => format!(".{}", member.to_token_stream()),
        Part::Index(index) => format!("[{}]", spaced(index.clone())),
        Part::Deref | Part::Borrow => String::new(),
    });
    texts.collect()
}

pub(super) fn projected(base: TokenStream, path: &[Part], span: Span) -> TokenStream {
    path.iter().fold(base, |base, part| match part {
        Part::Field(member) => quote_spanned!(span=> #base.#member),
        Part::Index(index) => quote_spanned!(span=> #base[#index]),
        Part::Deref => quote_spanned!(span=> (*#base)),
        Part::Borrow => quote_spanned!(span=> (&#base)),
    })
}

impl Term {
    pub(super) fn plain(tokens: impl ToTokens) -> Self {
        let tokens = tokens.into_token_stream();
        Self { run: tokens.clone(), probe: tokens, roots: BTreeSet::new() }
    }

    /// Writes both forms from those of `parts`.
    pub(super) fn join(parts: &[Self], write: impl Fn(&[&TokenStream]) -> TokenStream) -> Self {
        Self {
            run: write(&parts.iter().map(|part| &part.run).collect::<Vec<_>>()),
            probe: write(&parts.iter().map(|part| &part.probe).collect::<Vec<_>>()),
            roots: parts.iter().flat_map(|part| part.roots.iter().copied()).collect(),
        }
    }

    pub(super) fn map(self, write: impl Fn(&TokenStream) -> TokenStream) -> Self {
        Self::join(&[self], |parts| write(parts[0]))
    }

    /// With a `?` after it.
    pub(super) fn tried(self, at: Span) -> Self {
        let (Self { run, probe, roots }, span) = (self, Span::mixed_site().located_at(at));
        Self {
            run: quote_spanned!(span=> #run?),
            probe: quote_spanned!(span=> __formula::succeeded(#probe)),
            roots,
        }
    }
}

impl Place {
    pub(super) fn of(root: RootId, source: Source) -> Self {
        Self { root, path: Vec::new(), source, held: None }
    }

    /// The same value where it first was.
    pub(super) fn original(&self) -> Self {
        Self { held: None, ..self.clone() }
    }

    pub(super) fn with(&self, part: Part) -> Self {
        let mut place = self.clone();
        match (place.path.last(), &part) {
            (Some(Part::Borrow), Part::Deref) => drop(place.path.pop()),
            // A field or an element is reached through a reference.
            (Some(Part::Borrow), Part::Field(_) | Part::Index(_)) => {
                place.path.pop();
                return place.with(part);
            }
            _ => place.path.push(part),
        }
        place
    }

    /// Equal for two places only if they are the same.
    pub(super) fn key(&self) -> String {
        format!(
            "{} {}",
            self.root,
            unique_text(&projected(TokenStream::new(), &self.path, Span::call_site()))
        )
    }
}

impl Target {
    pub(super) fn whole(ty: &Type) -> Self {
        Self { whole: ty.clone(), is_in_ok: false, like: None, path: Vec::new() }
    }

    pub(super) fn like(place: &Place, roots: &Roots) -> Self {
        let probe = roots.probe(place);
        let like = quote_spanned!(place.source.span()=> __formula::Probe::by(|| #probe));
        Self { like: Some(like), ..Self::whole(&syn::parse_quote!(_)) }
    }

    pub(super) fn with(&self, part: Part) -> Self {
        let mut target = self.clone();
        target.path.push(part);
        target
    }

    /// An expression for its `Probe`, for use in a closure or at run time.
    pub(super) fn probe(&self, span: Span) -> TokenStream {
        let whole = &self.whole;
        if self.path.is_empty() && !self.is_in_ok {
            return self
                .like
                .clone()
                .unwrap_or_else(|| quote_spanned!(span=> __formula::Probe::<#whole>::NEW));
        }
        let value = if let Some(like) = &self.like {
            quote_spanned!(span=> #like.__conjure())
        } else if self.is_in_ok {
            quote!(__formula::conjure::<<#whole as __formula::Succeeding>::Success>())
        } else {
            quote_spanned!(span=> __formula::conjure::<#whole>())
        };
        let name = local("whole", 0, span);
        let part = projected(name.to_token_stream(), &self.path, span);
        quote_spanned!(span=> __formula::Probe::by(|| { let #name = #value; __formula::Probe::at(&raw const #part) }))
    }
}

impl Roots {
    pub(super) fn add(&mut self, kind: RootKind, source: Source) -> Place {
        self.0.push(Root { kind, text: source.text.clone(), is_users_call: false });
        Place::of(self.0.len() - 1, source)
    }

    pub(super) fn kind(&self, place: &Place) -> &RootKind {
        &self.0[place.root].kind
    }

    /// The type of what a `Convert` or a `Cast` defines.
    pub(super) fn target(&self, root: RootId) -> &Target {
        let RootKind::Typed(_, target) = &self.0[root].kind else { unreachable!("it is typed") };
        target
    }

    /// Equal for two places that are the same, however they go through a reference.
    pub(super) fn identity(&self, place: &Place) -> String {
        let is_reference =
            matches!(self.kind(place), RootKind::Parameter { is_reference: true, .. });
        match &place.path[..] {
            [Part::Deref, rest @ ..]
                if is_reference
                    && matches!(rest.first(), Some(Part::Field(_) | Part::Index(_))) =>
            {
                Place { path: rest.to_vec(), ..place.clone() }.key()
            }
            _ => place.key(),
        }
    }

    pub(super) fn text(&self, place: &Place) -> String {
        self.0[place.root].text.clone() + &path_text(&place.path)
    }

    pub(super) fn term(&self, place: &Place) -> Term {
        let at = place.source.start;
        let (run, probe) = match self.kind(place) {
            RootKind::Parameter { name, .. } => {
                let mut name = name.clone();
                name.set_span(name.span().located_at(at));
                (name.into_token_stream(), self.name_in_probe(place.root, at).into_token_stream())
            }
            RootKind::Constant(path) => (path.clone(), path.clone()),
            RootKind::Call(..) | RootKind::Typed(..) => {
                let name = local("root", place.root, at).into_token_stream();
                (name.clone(), name)
            }
        };
        let span = place.source.span();
        let run = match place.held {
            Some((variable, depth)) => projected(
                local("held", variable, at).into_token_stream(),
                &place.path[depth..],
                span,
            ),
            None => projected(run, &place.path, span),
        };
        let probe = projected(probe, &place.path, span);
        Term { run, probe, roots: BTreeSet::from([place.root]) }
    }

    /// A block that gives the `Probe` of a place, for a closure.
    pub(super) fn probe(&self, place: &Place) -> TokenStream {
        let (term, span) = (self.term(place), place.source.span());
        let mut needed = term.roots;
        // A call's arguments have earlier roots.
        for root in (0..=place.root).rev() {
            if let (true, RootKind::Call(call)) = (needed.contains(&root), &self.0[root].kind) {
                needed.extend(&call.roots);
            }
        }
        let definitions = needed.into_iter().map(|root| self.definition_in_probe(root, span));
        let value = term.probe;
        if let RootKind::Constant(_) = self.kind(place) {
            return quote_spanned!(span=> { __formula::Probe::at(&#value) });
        }
        quote_spanned!(span=> { #(#definitions)* __formula::Probe::at(&raw const #value) })
    }

    /// A parameter cannot keep its name, which may be `self`. It keeps its context, so that the
    /// compiler takes an error in a probe for a repeat of that in the code, and shows only one.
    fn name_in_probe(&self, root: RootId, at: Span) -> Ident {
        let mut local = local("root", root, at);
        if let RootKind::Parameter { name, .. } = &self.0[root].kind {
            local.set_span(name.span().located_at(at));
        }
        local
    }

    fn definition_in_probe(&self, root: RootId, span: Span) -> TokenStream {
        let value = match &self.0[root].kind {
            RootKind::Parameter { ty, .. } => quote!(__formula::conjure::<#ty>()),
            RootKind::Constant(_) => return TokenStream::new(),
            RootKind::Call(call) => call.probe.clone(),
            RootKind::Typed(_, target) => {
                let probe = target.probe(span);
                quote!(#probe.__conjure())
            }
        };
        let name = self.name_in_probe(root, span);
        let mutability = matches!(self.0[root].kind, RootKind::Parameter { is_mutable: true, .. })
            .then(|| quote_spanned!(span=> mut));
        quote_spanned!(span=> let #mutability #name = #value;)
    }
}
