//! Reads a body in the order of evaluation, for its data flow and for the sites that it needs.
//!
//! Some of that depends on what comes later, as what a loop changes or whether a local gets a
//! computed value. So the body is read again with what has been learnt, until nothing is new.

mod branch;
mod call;
mod carried;
mod expression;
mod integers;
mod items;
mod loops;
mod operator;
mod parts;
mod pattern;
mod place;
mod result;
mod scope;
mod statement;
mod store;

use std::collections::{BTreeSet, HashMap, HashSet};

use proc_macro2::TokenStream;
use syn::{Expr, ItemFn};

use super::graph::{
    Entry, FloatLiteral, Graph, Id, Nature, Need, Node, Operation, Origin, Projection, Question,
    Site, Text, Traits, Value,
};
use super::marks::{Exit, Key, Keyed, Mark, Marks, SiteId, Voice};
use super::settings::Settings;
use loops::Loop;
use place::{Effect, Keeper};
use result::Results;
use scope::Binding;
use store::{Holder, Holding, Want};

pub(super) fn flatten<'a>(
    function: &'a ItemFn,
    settings: &Settings,
    max_error: Option<&'a Expr>,
) -> (Graph<'a>, Marks) {
    let mut learnt = Learnt::default();
    let has_unseen_unsafe = super::unsafety::may_run_unseen(function);
    loop {
        let mut reader = Reader::new(function, settings, has_unseen_unsafe, learnt);
        reader.function(function, max_error);
        let Reader { mut graph, marks, is_stale, uneven, .. } = reader;
        learnt = reader.learnt;
        if !is_stale && uneven.is_empty() {
            if !settings.follows_places() {
                graph.cut_unmet_needs();
            }
            return (graph, marks);
        }
        if !is_stale {
            learnt.rolled.extend(uneven);
        }
    }
}

/// What one reading hands to the next. It only grows, so the readings come to an end.
#[derive(Default)]
struct Learnt {
    holdings: HashMap<Holder, Holding>,
    /// The locals that are used as what they are, such as by a method call or a borrow.
    used_as_such: HashSet<Key>,
    /// The locals that other code may have a pointer to.
    exposed: HashSet<Key>,
    /// Those of them to which the body itself makes a raw pointer.
    borrowed: HashSet<Key>,
    /// What each loop or closure does to the locals round it.
    effects: HashMap<Key, BTreeSet<Effect>>,
    /// The loops that cannot be followed turn by turn.
    rolled: HashSet<Key>,
    /// The struct literals whose values end up in a type that is known.
    typed_later: HashSet<Key>,
    returns_ok: bool,
}

/// All that tells one site from another. A site that a loop comes to again is the same site.
#[derive(PartialEq, Eq, Hash)]
struct SiteKey {
    key: Key,
    /// Which part of the expression's value, and what for.
    purpose: String,
    voices: Vec<Voice>,
    recalls: [Option<(SiteId, usize)>; 3],
}

/// A computation, by the values that it looks to take.
type Signature = (Option<Operation>, Vec<Id>, Option<Id>);

#[expect(clippy::struct_excessive_bools, reason = "they are independent")]
struct Reader<'a, 's> {
    settings: &'s Settings,
    graph: Graph<'a>,
    marks: Marks,
    learnt: Learnt,
    /// Whether something was learnt that this reading did not start with.
    is_stale: bool,
    /// The loops whose turns need different sites.
    uneven: Vec<Key>,
    site_ids: HashMap<SiteKey, SiteId>,
    /// Each site that was come to, in order.
    visits: Vec<SiteId>,
    scope: Vec<Binding>,
    /// The innermost block that may define constants, and the body itself.
    item_scope: Key,
    body: Key,
    /// Such a block, and its latest `let`.
    last_let: Option<(Key, Key)>,
    /// The locals that a macro which was defined here may name.
    known_to_macros: Vec<Key>,
    /// The macros that have given values in the statements in hand.
    open_macros: Vec<&'a syn::Macro>,
    effects: Vec<Effect>,
    /// The reads of places on every path to here.
    keepers: Vec<Keeper>,
    /// The computations on every path to here, and what each replaced.
    computed: HashMap<Signature, Id>,
    computed_log: Vec<(Signature, Option<Id>)>,
    projections: HashMap<(Id, Projection), Id>,
    settled: HashMap<(Id, Vec<Need>), Id>,
    constants: HashMap<(Key, String), Id>,
    /// Where each name of a field was first written.
    members: HashMap<String, &'a syn::Member>,
    literals: HashMap<FloatLiteral, Id>,
    /// For each node, the first that looks to have its value.
    looks: Vec<Id>,
    loops: Vec<Loop>,
    turns: usize,
    stretch: usize,
    results: Results,
    /// Whether no path gets here.
    has_diverged: bool,
    /// Whether a condition that the syntax decides keeps all runs from here.
    is_dead: bool,
    is_enclosed: bool,
    is_unsafe: bool,
    /// Whether `unsafe` code of the body may run at any time.
    has_unseen_unsafe: bool,
    has_hidden_constants: bool,
    name: Text<'a>,
}

impl<'a, 's> Reader<'a, 's> {
    fn new(
        function: &'a ItemFn,
        settings: &'s Settings,
        has_unseen_unsafe: bool,
        learnt: Learnt,
    ) -> Self {
        Self {
            settings,
            graph: Graph::default(),
            marks: Marks::default(),
            learnt,
            is_stale: false,
            uneven: Vec::new(),
            site_ids: HashMap::new(),
            visits: Vec::new(),
            scope: Vec::new(),
            item_scope: function.block.key(),
            body: function.block.key(),
            last_let: None,
            known_to_macros: Vec::new(),
            open_macros: Vec::new(),
            effects: Vec::new(),
            keepers: Vec::new(),
            computed: HashMap::new(),
            computed_log: Vec::new(),
            projections: HashMap::new(),
            settled: HashMap::new(),
            constants: HashMap::new(),
            members: HashMap::new(),
            literals: HashMap::new(),
            looks: Vec::new(),
            loops: Vec::new(),
            turns: 0,
            stretch: 0,
            results: Results::of(&function.sig.output),
            has_diverged: false,
            is_dead: false,
            is_enclosed: false,
            is_unsafe: matches!(function.sig.safety, syn::Safety::Unsafe(_)),
            has_unseen_unsafe,
            has_hidden_constants: false,
            name: Text::Tokens(&function.sig.ident),
        }
    }

    fn function(&mut self, function: &'a ItemFn, max_error: Option<&'a Expr>) {
        if self.learnt.returns_ok {
            self.graph.exit = Some(self.plain_site(self.body, "exit", self.name.clone()));
        }
        self.graph.max_error = max_error.map(|bound| {
            let tokens = quote::quote!((#bound) as ::core::primitive::f64);
            self.question(
                self.body,
                Question::Constant { tokens, is_wanted: true },
                Text::Expr(bound),
            )
        });
        self.parameters(&function.sig);
        self.block(&function.block, &Want::Result);
        self.close_results();
    }

    fn add(&mut self, node: Node, text: Text<'a>, traits: Traits) -> Id {
        let id = self.graph.nodes.len();
        self.looks.push(match &node {
            Node::Same(old, ..)
            | Node::Recall { read: old, .. }
            | Node::Typed(_, old)
            | Node::Loosen(_, old)
            | Node::Get(_, old)
            | Node::Compute { earlier: Some(old), .. }
            | Node::Cast(_, _, Some(old)) => self.looks[*old],
            Node::Literal(literal) => *self.literals.entry(literal.clone()).or_insert(id),
            _ => id,
        });
        self.graph.nodes.push(Entry { node, text, traits });
        id
    }

    fn add_as(&mut self, node: Node, text: Text<'a>, nature: Nature) -> Id {
        self.add(node, text, Traits { nature, ..Traits::default() })
    }

    fn event(&mut self, node: Node, text: Text<'a>) -> Id {
        self.stretch += 1;
        self.add_as(node, text, Nature::Other)
    }

    /// A value that is known by its type alone, and that `sources` went into.
    fn unknown(
        &mut self,
        origin: Origin,
        sources: Vec<Value>,
        text: Text<'a>,
        nature: Nature,
    ) -> Value {
        Value::Node(self.add_as(Node::Unknown(origin, sources), text, nature))
    }

    /// A value that is no number.
    fn other(&mut self, sources: Vec<Value>, expression: &'a Expr) -> Value {
        self.unknown(Origin::Input, sources, Text::Expr(expression), Nature::Other)
    }

    fn node(&self, id: Id) -> &Node {
        &self.graph.nodes[id].node
    }

    fn traits(&self, id: Id) -> Traits {
        self.graph.nodes[id].traits
    }

    fn nature(&self, value: &Value) -> Nature {
        self.traits(value.id()).nature
    }

    fn text(&self, id: Id) -> Text<'a> {
        self.graph.nodes[id].text.clone()
    }

    /// The node that this is under another name, whatever the types.
    fn plain(&self, mut id: Id) -> Id {
        while let Node::Same(old, needs, _) = self.node(id) {
            if !needs.is_empty() {
                break;
            }
            id = *old;
        }
        id
    }

    fn mark(&mut self, expression: &Expr) -> &mut Mark {
        self.marks.expressions.entry(expression.key()).or_default()
    }

    /// How a site fails here.
    fn exit(&self) -> Exit {
        if self.learnt.returns_ok && !self.is_enclosed { Exit::Returns } else { Exit::Panics }
    }

    fn site(&mut self, key: SiteKey, exit: Exit, texts: Vec<Text<'a>>) -> SiteId {
        let (next, recalls, voices) = (self.graph.sites.len(), key.recalls, key.voices.clone());
        let site = *self.site_ids.entry(key).or_insert(next);
        if site == next {
            let is_enclosed = self.is_enclosed;
            self.graph.sites.push(Site {
                exit,
                voices,
                has_own_width: false,
                texts,
                is_enclosed,
                stretch: self.stretch,
                question: None,
            });
        }
        if recalls.iter().any(Option::is_some) {
            self.marks.recalls.insert(site, recalls);
            self.marks.keepers.extend(recalls.iter().flatten().map(|(keeper, _)| keeper));
        }
        self.visits.push(site);
        site
    }

    /// A site that computes nothing.
    fn plain_site(&mut self, key: Key, purpose: &str, text: Text<'a>) -> SiteId {
        let key =
            SiteKey { key, purpose: purpose.to_owned(), voices: Vec::new(), recalls: [None; 3] };
        self.site(key, Exit::Panics, vec![text])
    }

    /// A site that is only written out if its answer is needed.
    fn question(&mut self, host: Key, question: Question, text: Text<'a>) -> SiteId {
        let purpose = match &question {
            Question::Base(tokens) => format!("base {}", spelt(tokens)),
            Question::Table(tokens) => format!("table {}", spelt(tokens)),
            Question::Constant { tokens, .. } => format!("constant {}", spelt(tokens)),
        };
        let site = self.plain_site(host, &purpose, text);
        self.visits.pop();
        self.graph.sites[site].question.get_or_insert((host, question));
        site
    }

    fn learn(&mut self, is_new: impl FnOnce(&mut Learnt) -> bool) {
        self.is_stale |= is_new(&mut self.learnt);
    }

    /// Other code runs here.
    fn leave_uncovered(&mut self, text: Text<'a>) {
        self.stretch += 1;
        if self.settings.tracks_errors {
            self.graph.uncovered.push(text);
        }
    }
}

/// Equal only for tokens that mean the same, hygiene included.
fn spelt(tokens: &TokenStream) -> String {
    let first = super::syntax::words(tokens.clone()).into_iter().next();
    let context = first.map(|name| super::source::context(&name)).unwrap_or_default();
    format!("{} {context}", super::source::unique_text(tokens))
}
