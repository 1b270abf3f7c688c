//! Brings every linked input up to date, sources before their followers.

use std::borrow::Cow;
use std::cell::OnceCell;
use std::collections::BTreeMap;

use super::faults::{self, Fault};
use super::following::Following;
use super::link::Link;
use super::text;
use crate::api::{find, run};
use crate::basis::Provisions;
use crate::framework::{Calculator, Message, Notice, Problem, Problems, Report, Scope, Value};

/// A calculation once its links have been followed.
#[derive(Default)]
pub struct Standing<'a> {
    pub inputs: Value,
    /// As given, but for those into rows that have moved or gone.
    pub links: Vec<Link<'a>>,
    /// Of two with the same path, the later holds.
    pub followed: Vec<Followed<'a>>,
    /// Why its links cannot be followed. With any, it has no answer.
    pub problems: Problems,
    pub notices: Vec<Notice>,
}

/// An input that follows. A `*` in a path stands for every row.
pub struct Followed<'a> {
    pub path: String,
    /// The id of its source.
    pub from: &'a str,
    /// The path of the source's input that it copies. One that the source works out has none.
    pub input: Option<String>,
    /// The key of the whole that brings it.
    pub whole: Option<&'a str>,
}

pub struct Node<'a> {
    name: &'a str,
    pub calculator: Option<&'static Calculator>,
    /// `None` if the design basis is faulty.
    provisions: Option<Provisions>,
    pub standing: Standing<'a>,
    /// Made when a follower first needs it. `None` if it has no answer.
    report: OnceCell<Option<Report>>,
}

/// One for each of `calculations`, which are as the format has them.
pub fn follow<'a>(calculations: &'a [Value], basis: &Value) -> Vec<Standing<'a>> {
    let mut ids = BTreeMap::new();
    ids.extend(calculations.iter().enumerate().map(|(index, calculation)| (text(calculation, "id"), index)));
    let source_of = |link: &Link| ids.get(link.from).copied().filter(|_| !link.from.is_empty());
    let mut nodes: Vec<_> = calculations.iter().map(|calculation| Node::new(calculation, basis)).collect();
    let mut followers = vec![Vec::new(); nodes.len()];
    let mut awaited = vec![0_usize; nodes.len()];
    for (index, node) in nodes.iter().enumerate() {
        for source in node.standing.links.iter().filter_map(source_of) {
            followers[source].push(index);
            awaited[index] += 1;
        }
    }
    let mut ready: Vec<_> = (0..nodes.len()).filter(|&index| awaited[index] == 0).collect();
    while let Some(index) = ready.pop() {
        let given = std::mem::take(&mut nodes[index].standing);
        nodes[index].standing = Following::all(nodes[index].calculator, given, &|link| Some(&nodes[source_of(link)?]));
        for &follower in &followers[index] {
            awaited[follower] -= 1;
            ready.extend((awaited[follower] == 0).then_some(follower));
        }
    }
    // Whatever still waits is in a circle, or follows one.
    for index in (0..nodes.len()).filter(|&index| awaited[index] > 0) {
        let links = nodes[index].standing.links.clone();
        for (link, source) in links.iter().filter_map(|link| Some((link, source_of(link)?))) {
            let problem = (awaited[source] > 0).then(|| nodes[source].problem(link, faults::CYCLE));
            nodes[index].standing.problems.extend(problem);
            let followed = Followed { path: link.field().to_owned(), from: link.from, input: None, whole: None };
            nodes[index].standing.followed.extend((!followed.path.is_empty()).then_some(followed));
        }
    }
    nodes.into_iter().map(|node| node.standing).collect()
}

impl<'a> Node<'a> {
    fn new(calculation: &'a Value, basis: &Value) -> Self {
        let links = calculation.items_at("links").iter().filter_map(Link::read).collect();
        let calculator = find(text(calculation, "calculator")).ok();
        let provisions = calculator.and_then(|calculator| Provisions::read(basis, calculator).ok());
        let inputs = super::entered(calculation, provisions.as_ref());
        Self {
            name: text(calculation, "name"),
            calculator,
            provisions,
            standing: Standing { inputs, links, ..Standing::default() },
            report: OnceCell::new(),
        }
    }

    /// Its inputs as they are used, with the design basis's values in their blanks.
    pub fn inputs(&self) -> Cow<'_, Value> {
        let entered = &self.standing.inputs;
        self.provisions.as_ref().map_or(Cow::Borrowed(entered), |provisions| provisions.filled(entered))
    }

    pub fn report(&self) -> Option<&Report> {
        let answer = || run(self.provisions.as_ref()?, &self.standing.inputs, Report::within(Scope::Results)).ok();
        self.report.get_or_init(|| self.standing.problems.is_empty().then(answer).flatten()).as_ref()
    }

    pub fn title(&self) -> Message {
        self.calculator.filter(|_| self.name.is_empty()).map_or_else(|| self.name.into(), |known| known.title.into())
    }

    /// A fault in a link that follows this calculation.
    pub fn problem(&self, link: &Link, (code, message): Fault) -> Problem {
        Problem::new(link.field(), code, message.with("source", self.title()))
    }
}
