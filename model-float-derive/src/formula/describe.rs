//! The graph as the runtime's `Body`, and the sites that are left in it.

use std::collections::HashMap;
use std::fmt::LowerExp;
use std::str::FromStr;

use proc_macro2::{Literal, TokenStream};
use quote::{ToTokens, format_ident, quote};

use super::graph::{
    Count, FloatLiteral, Graph, Id, MOST_WORK, Need, Node, Operation, Origin, Question, Text,
};
use super::marks::{Exit, Key, SiteId, Voice};
use super::order::{Item, Order, order};
use super::settings::Settings;
use super::source::Source;

/// The most steps that the runtime gives to loops which it follows turn by turn.
const ROOM_FOR_TURNS: usize = 1_800;

/// It holds nothing of the syntax tree, which is rewritten next.
pub(super) struct Description {
    /// By their numbers in the generated code.
    pub(super) sites: Vec<Described>,
    /// The number of each site of the graph that is left.
    pub(super) numbers: HashMap<SiteId, usize>,
    pub(super) texts: Vec<Source>,
    /// Whether a refusal can be at each text.
    pub(super) is_refusable: Vec<bool>,
    /// The fields of the `Body` that are not texts.
    pub(super) fields: TokenStream,
    /// A bound on twice the number of steps.
    pub(super) room: usize,
    pub(super) exit: Option<usize>,
    pub(super) max_error: Option<usize>,
    pub(super) has_steps: bool,
    pub(super) has_get: bool,
    pub(super) moves_items: bool,
}

pub(super) struct Described {
    pub(super) exit: Exit,
    pub(super) voices: Vec<Voice>,
    pub(super) has_own_width: bool,
    pub(super) stretch: usize,
    /// Whether it stands apart from the proof, and makes every test.
    pub(super) is_apart: bool,
    pub(super) texts: [usize; 4],
    pub(super) question: Option<(Key, Question)>,
}

struct Describer<'g, 'a> {
    graph: &'g Graph<'a>,
    order: &'g Order,
    description: Description,
    /// Whether a site can do without the proof.
    may_stand_apart: bool,
    text_ids: HashMap<usize, usize>,
    first_literals: HashMap<&'g FloatLiteral, usize>,
    has_counts: bool,
}

pub(super) fn describe(graph: &Graph, settings: &Settings, name: &syn::Ident) -> Description {
    let order = &order(graph, settings.tracks_errors);
    let description = Description {
        sites: Vec::new(),
        numbers: HashMap::new(),
        texts: vec![Source::of_tokens(name)],
        is_refusable: vec![true],
        fields: TokenStream::new(),
        room: 0,
        exit: None,
        max_error: None,
        has_steps: false,
        moves_items: graph.moves_items,
        has_get: graph.nodes.iter().any(|entry| matches!(entry.node, Node::Get(..))),
    };
    let mut describer = Describer {
        graph,
        order,
        description,
        may_stand_apart: settings.postpones() && settings.has_own_widths(),
        text_ids: HashMap::new(),
        first_literals: HashMap::new(),
        has_counts: false,
    };
    let in_place = (0..graph.sites.len()).filter(|site| graph.sites[*site].question.is_none());
    let enclosed: Vec<_> = in_place
        .map(|site| (describer.site(site), site))
        .filter(|(_, site)| graph.sites[*site].is_enclosed)
        .collect();
    let enclosed = enclosed.into_iter().map(|(number, _)| number);
    describer.description.exit = graph.exit.map(|site| describer.number(site));
    describer.description.max_error = graph.max_error.map(|site| describer.number(site));
    // What is too long for a proof can still be checked.
    let items = if graph.work > MOST_WORK { &[][..] } else { &order.items[..] };
    let nodes: Vec<_> =
        items.iter().enumerate().map(|(position, item)| describer.item(position, *item)).collect();
    let mut uncovered: Vec<_> =
        graph.uncovered.iter().map(|text| describer.text(text, false)).collect();
    uncovered.sort_unstable();
    uncovered.dedup();
    let mut description = describer.description;
    description.room += if describer.has_counts { ROOM_FOR_TURNS } else { 0 };
    description.room = 2 * (description.room + 3 * description.sites.len() + uncovered.len()) + 2;
    let form = match description.exit.map(Literal::usize_unsuffixed) {
        _ if settings.is_checked => quote!(Checked),
        Some(site) => quote!(Ok(#site)),
        None => quote!(Plain),
    };
    let (uncovered, tracks_errors) =
        (uncovered.into_iter().map(Literal::usize_unsuffixed), settings.tracks_errors);
    let stretches = description.sites.iter().filter(|_| settings.postpones());
    let stretches: Vec<_> = stretches.map(|site| Literal::usize_unsuffixed(site.stretch)).collect();
    description.fields = quote! {
        stretches: &[#(#stretches),*],
        nodes: &[#(#nodes,)*],
        enclosed: &[#(#enclosed),*],
        uncovered: &[#(#uncovered),*],
        form: Form::#form,
        tracks_errors: #tracks_errors,
    };
    description
}

impl Describer<'_, '_> {
    fn text(&mut self, text: &Text, is_refusable: bool) -> usize {
        let texts = &mut self.description.texts;
        let mut add = || {
            texts.push(source(text));
            texts.len() - 1
        };
        let id = match text {
            Text::Expr(expression) => {
                *self.text_ids.entry(std::ptr::from_ref(*expression).addr()).or_insert_with(add)
            }
            _ => add(),
        };
        self.description.is_refusable.resize(self.description.texts.len(), false);
        self.description.is_refusable[id] |= is_refusable;
        id
    }

    fn number(&mut self, id: SiteId) -> usize {
        if let Some(number) = self.description.numbers.get(&id) {
            return *number;
        }
        let site = &self.graph.sites[id];
        let is_worded = !site.voices.is_empty() || site.texts.len() > 1;
        let ids: Vec<_> =
            site.texts
                .iter()
                .map(|text| {
                    if is_worded || site.question.is_none() {
                        self.text(text, is_worded)
                    } else {
                        0
                    }
                })
                .collect();
        let own = ids[ids.len() - 1];
        let texts = [0, 1, 2, 3].map(|part| if part < ids.len() - 1 { ids[part] } else { own });
        let (exit, voices, has_own_width, question) =
            (site.exit, site.voices.clone(), site.has_own_width, site.question.clone());
        self.description.sites.push(Described {
            exit,
            voices,
            has_own_width,
            stretch: site.stretch,
            is_apart: self.may_stand_apart && (site.is_enclosed || self.graph.work > MOST_WORK),
            texts,
            question,
        });
        self.description.numbers.insert(id, self.description.sites.len() - 1);
        self.description.sites.len() - 1
    }

    fn site(&mut self, id: SiteId) -> Literal {
        Literal::usize_unsuffixed(self.number(id))
    }

    fn at(&self, id: Id) -> Literal {
        Literal::usize_unsuffixed(self.order.positions[id].expect("what a node takes is kept"))
    }

    fn maybe_at(&self, id: Option<Id>) -> TokenStream {
        option(id.map(|id| self.at(id)))
    }

    fn item(&mut self, position: usize, item: Item) -> TokenStream {
        let (node, text) = match item {
            Item::Follows(input, source) => {
                let (input, source) = (self.at(input), self.at(source));
                (quote!(Follows(#input, #source)), 0)
            }
            Item::Node(id) => {
                let entry = &self.graph.nodes[id];
                let is_mute =
                    matches!(
                        entry.node,
                        Node::Else(_)
                            | Node::End(_)
                            | Node::Merge(..)
                            | Node::Return(_)
                            | Node::Fail
                            | Node::Truth(_)
                    ) || matches!(entry.node, Node::Unknown(Origin::Choice | Origin::Turn, _));
                (self.node(position, id), if is_mute { 0 } else { self.text(&entry.text, true) })
            }
        };
        self.description.room += 2;
        let text = Literal::usize_unsuffixed(text);
        quote!((Node::#node, #text))
    }

    fn node(&mut self, position: usize, id: Id) -> TokenStream {
        let graph = self.graph;
        match &graph.nodes[id].node {
            Node::Constant(site)
                if matches!(
                    graph.sites[*site].question,
                    Some((_, Question::Constant { is_wanted: true, .. }))
                ) =>
            {
                let site = self.site(*site);
                quote!(Constant(#site))
            }
            Node::Constant(_) => quote!(Unknown(Origin::Input)),
            Node::Unknown(origin, _) => {
                let origin = format_ident!(
                    "{}",
                    format!(
                        "{:?}",
                        if let Origin::Turn = origin { &Origin::Choice } else { origin }
                    )
                );
                quote!(Unknown(Origin::#origin))
            }
            Node::Literal(literal) => {
                let first = Literal::usize_unsuffixed(
                    *self.first_literals.entry(literal).or_insert(position),
                );
                let widths = in_both_widths(&literal.digits);
                quote!(Literal(#widths, #first))
            }
            Node::Integer(value, _) => quote!(Integer(#value)),
            Node::Truth(truth) => quote!(Truth(#truth)),
            Node::Same(old, needs, is_touched) => {
                let (old, needs) = (self.at(*old), needs.iter().map(|need| self.need(*need)));
                quote!(Same(#old, &[#(Need::#needs),*], #is_touched))
            }
            Node::Recall { read, keeper: (site, operand, kept) } => {
                let (read, site, kept) = (self.at(*read), self.site(*site), self.at(*kept));
                quote!(Recall { read: #read, keeper: (#site, #operand, #kept) })
            }
            Node::Compute { site, operation, operands, integer, earlier } => {
                self.description.room += 4 * operands.len();
                self.description.has_steps = true;
                let (site, operation) = (self.site(*site), self::operation(*operation));
                let (operands, integer, earlier) = (
                    operands.iter().map(|id| self.at(*id)),
                    self.maybe_at(*integer),
                    self.maybe_at(*earlier),
                );
                quote!(Compute { site: #site, operation: #operation, operands: &[#(#operands),*], integer: #integer, earlier: #earlier })
            }
            Node::Not(site, value) => {
                let (site, value) = (option(site.map(|site| self.site(site))), self.at(*value));
                quote!(Not(#site, #value))
            }
            Node::Get(site, value) => self.taking("Get", *site, *value, None),
            Node::Loosen(site, value) => self.taking("Loosen", *site, *value, None),
            Node::Store(site, value) => self.taking("Store", *site, *value, None),
            Node::Cast(site, value, earlier) => {
                self.taking("Cast", *site, *value, Some(&self.maybe_at(*earlier)))
            }
            Node::Built(site) => variant("Built", &self.site(*site)),
            Node::Unused(site) => variant("Unused", &self.site(*site)),
            Node::If(condition) => variant("If", &self.at(*condition)),
            Node::Else(branch) => variant("Else", &self.at(*branch)),
            Node::End(branch) => variant("End", &self.at(*branch)),
            Node::Merge(end, first, second) => {
                let Node::End(branch) = graph.nodes[*end].node else { unreachable!() };
                let [branch, first, second] = [branch, *first, *second].map(|id| self.at(id));
                quote!(Merge(#branch, #first, #second))
            }
            Node::Return(values) => {
                self.description.room += values.len();
                let values = values.iter().map(|value| self.maybe_at(*value));
                quote!(Return(&[#(#values),*]))
            }
            Node::Fail => quote!(Fail),
            Node::Output(like, is_counted) => {
                let like = self.at(*like);
                quote!(Output(#like, #is_counted))
            }
            node => self.of_integers_or_loops(node),
        }
    }

    fn of_integers_or_loops(&mut self, node: &Node) -> TokenStream {
        // For two literals, or for the tests of a counter.
        self.description.room += if let Node::Counter(..) = node { 12 } else { 4 };
        let kind = |name: &str| {
            let name = format_ident!("{name}");
            quote!(Kind::of::<::core::primitive::#name>())
        };
        let (name, arguments) = match *node {
            Node::Typed(ty, value) => ("Typed", vec![kind(ty), self.id(value)]),
            Node::Recast(ty, value) => ("Recast", vec![kind(ty), self.id(value)]),
            Node::Observed(site, value) => {
                ("Observed", vec![self.site(site).into_token_stream(), self.id(value)])
            }
            Node::Length(site, value) => {
                ("Length", vec![self.site(site).into_token_stream(), self.id(value)])
            }
            Node::Element(site, at, flag) => {
                ("Element", vec![self.site(site).into_token_stream(), self.id(at), quote!(#flag)])
            }
            Node::OnIntegers(operator, a, b, flag) => {
                let operator = format_ident!("{operator}");
                (
                    "OnIntegers",
                    vec![quote!(IntegerOperator::#operator), self.id(a), self.id(b), quote!(#flag)],
                )
            }
            Node::Relate(relation, a, b) => {
                let relation = format_ident!("{relation}");
                ("Relate", vec![quote!(Relation::#relation), self.id(a), self.id(b)])
            }
            Node::Enter(ref counts, may_jump) => {
                self.has_counts |= !counts.is_empty() && !may_jump;
                let counts = counts.iter().map(|count| self.count(*count));
                ("Enter", vec![quote!(&[#(#counts),*]), quote!(#may_jump)])
            }
            Node::Counter(enter, count, flag) => {
                ("Counter", vec![self.id(enter), self.count(count), quote!(#flag)])
            }
            Node::Loop(enter) => ("Loop", vec![self.id(enter)]),
            Node::GoesOn(enter) => ("GoesOn", vec![self.id(enter)]),
            Node::EndTurn(enter) => ("EndTurn", vec![self.id(enter)]),
            Node::Leave(enter) => ("Leave", vec![self.id(enter)]),
            Node::Carried(enter, value) => ("Carried", vec![self.id(enter), self.id(value)]),
            Node::Left(enter, value) => ("Left", vec![self.id(enter), self.id(value)]),
            Node::Next(carried, value) => ("Next", vec![self.id(carried), self.id(value)]),
            _ => unreachable!(),
        };
        let name = format_ident!("{name}");
        quote!(#name(#(#arguments),*))
    }

    fn id(&self, id: Id) -> TokenStream {
        self.at(id).into_token_stream()
    }

    fn count(&mut self, count: Count) -> TokenStream {
        match count {
            Count::Range(first, last, is_closed) => {
                let (first, last) = (self.at(first), self.at(last));
                quote!(Count::Range(#first, #last, #is_closed))
            }
            Count::Unknown => quote!(Count::Unknown),
            Count::Length(site) => {
                let site = self.site(site);
                quote!(Count::Length(#site))
            }
        }
    }

    fn taking(
        &mut self,
        name: &str,
        site: SiteId,
        value: Id,
        rest: Option<&TokenStream>,
    ) -> TokenStream {
        self.description.room += 3;
        self.description.has_steps = true;
        let (name, site, value, rest) =
            (format_ident!("{name}"), self.site(site), self.at(value), rest.into_iter());
        quote!(#name(#site, #value #(, #rest)*))
    }

    fn need(&mut self, need: Need) -> TokenStream {
        match need {
            Need::Fields(site) => variant("Fields", &self.site(site)),
            Need::Elements(site) => variant("Elements", &self.site(site)),
            Need::Reference(site) => variant("Reference", &self.site(site)),
            Need::Shared(site) => variant("Shared", &self.site(site)),
            Need::Declared(site) => variant("Declared", &self.site(site)),
            Need::Computed(site) => variant("Computed", &self.site(site)),
            Need::Never => quote!(Never),
        }
    }
}

pub(super) fn source(text: &Text) -> Source {
    match text {
        Text::Expr(expression) => Source::of(expression),
        Text::Tokens(tokens) => Source::of_tokens(*tokens),
        Text::Named(words, place) => Source { text: words.clone(), ..source(place) },
    }
}

fn variant(name: &str, argument: &Literal) -> TokenStream {
    let name = format_ident!("{name}");
    quote!(#name(#argument))
}

fn option(value: Option<impl ToTokens>) -> TokenStream {
    value.map_or_else(|| quote!(None), |value| quote!(Some(#value)))
}

fn operation(operation: Operation) -> TokenStream {
    let (sort, name) = match operation {
        Operation::Operator(name) => ("Operator", name),
        Operation::Function(name) => ("Function", name),
        Operation::Relation(name) => ("Relation", name),
        Operation::Class(name) => ("Class", name),
    };
    let (sort, name) = (format_ident!("{sort}"), format_ident!("{name}"));
    quote!(Operation::#sort(#sort::#name))
}

/// Rounded once to each width, and written with no more digits than that has, which a lint would flag.
pub(super) fn in_both_widths(digits: &str) -> TokenStream {
    let (single, double) = (shortest::<f32>(digits, "f32"), shortest::<f64>(digits, "f64"));
    quote!(#single, #double)
}

fn shortest<F: FromStr + LowerExp>(digits: &str, float: &str) -> TokenStream {
    let number = digits.parse::<F>().ok().map(|number| format!("{number:e}"));
    let text = match number.as_deref().expect("it was a literal") {
        "inf" => format!("::core::primitive::{float}::INFINITY"),
        "-inf" => format!("::core::primitive::{float}::NEG_INFINITY"),
        number => format!("{number}{float}"),
    };
    text.parse().expect("it is a literal or a path")
}
