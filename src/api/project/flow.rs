//! Brings every linked input up to date, sources before their followers.

use std::cell::OnceCell;
use std::collections::BTreeMap;
use std::mem::discriminant;

use super::link::{Link, Place, Source};
use super::{rows, text};
use crate::api::{find, run};
use crate::framework::{Calculator, Field, Notice, Problem, Problems, Report, Scope, Value};
use crate::text::{Text, t};

/// A calculation once its links have been followed.
pub struct Standing<'a> {
    pub inputs: Value,
    /// As given, but for those into rows that have moved or gone.
    pub links: Vec<Link<'a>>,
    /// Each path that follows, with the id of its source. A `*` stands for every row.
    pub followed: Vec<(String, &'a str)>,
    /// Why its links cannot be followed. With any, it has no answer.
    pub problems: Problems,
    pub notices: Vec<Notice>,
}

struct Node<'a> {
    name: &'a str,
    calculator: Option<&'static Calculator>,
    standing: Standing<'a>,
    /// Made when a follower first needs it. `None` if it has no answer.
    report: OnceCell<Option<Report>>,
}

type Fault = (&'static str, Text);

const INVALID: Fault = (
    "source-invalid",
    t!(
        "This follows “{source}”, which has no answer. Complete that first, or cut the link.",
        "参照元の「{source}」に結果がありません。先に参照元の入力を完了するか、リンクを解除してください。",
    ),
);
const NO_RESULT: Fault = (
    "source-lacks-result",
    t!(
        "This follows “{source}”, which does not give the value needed. Complete that, or cut the link.",
        "参照元の「{source}」から必要な値が得られません。参照元の入力を補うか、リンクを解除してください。",
    ),
);
const MISFIT: Fault = (
    "link-does-not-fit",
    t!(
        "The link from “{source}” names an input or a result that is not there, or is of another kind. Cut the link.",
        "「{source}」からのリンクの入力または結果が存在しないか、種類が合いません。リンクを解除してください。",
    ),
);
const CYCLE: Fault = (
    "link-cycle",
    t!(
        "The links through “{source}” go round in a circle. Cut one of them.",
        "「{source}」を経由するリンクが循環しています。いずれかのリンクを解除してください。",
    ),
);

/// One for each of `calculations`, which are as the format has them.
pub fn follow(calculations: &[Value]) -> Vec<Standing<'_>> {
    let mut ids = BTreeMap::new();
    ids.extend(calculations.iter().enumerate().map(|(index, calculation)| (text(calculation, "id"), index)));
    let source_of = |link: &Link| ids.get(link.from).copied().filter(|_| !link.from.is_empty());
    let mut nodes: Vec<_> = calculations.iter().map(Node::new).collect();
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
        nodes[index].standing = nodes[index].followed(&|link| Some(&nodes[source_of(link)?]));
        for &follower in &followers[index] {
            awaited[follower] -= 1;
            ready.extend((awaited[follower] == 0).then_some(follower));
        }
    }
    // Whatever still waits is in a circle, or follows one.
    for index in (0..nodes.len()).filter(|&index| awaited[index] > 0) {
        let links = nodes[index].standing.links.clone();
        for (link, source) in links.iter().filter_map(|link| Some((link, source_of(link)?))) {
            let problem = (awaited[source] > 0).then(|| nodes[source].problem(link, CYCLE));
            nodes[index].standing.problems.extend(problem);
            nodes[index].standing.followed.push((link.field.clone(), link.from));
        }
    }
    nodes.into_iter().map(|node| node.standing).collect()
}

impl<'a> Node<'a> {
    fn new(calculation: &'a Value) -> Self {
        let links = calculation.items_at("links").iter().filter_map(Link::read).collect();
        let inputs = calculation.get("inputs").cloned().unwrap_or_default();
        Self {
            name: text(calculation, "name"),
            calculator: find(text(calculation, "calculator")).ok(),
            standing: Standing { inputs, links, followed: Vec::new(), problems: Vec::new(), notices: Vec::new() },
            report: OnceCell::new(),
        }
    }

    fn report(&self) -> Option<&Report> {
        let answer = || run(self.calculator?, &self.standing.inputs, Report::within(Scope::Results)).ok();
        self.report.get_or_init(|| self.standing.problems.is_empty().then(answer).flatten()).as_ref()
    }

    /// A fault in a link that follows this calculation.
    fn problem(&self, link: &Link, (code, message): Fault) -> Problem {
        let message = match self.calculator.filter(|_| self.name.is_empty()) {
            Some(calculator) => message.with("source", calculator.title),
            None => message.with("source", self.name),
        };
        Problem::new(&*link.field, code, message)
    }

    /// Its standing, given sources that are up to date.
    fn followed<'n>(&self, source_of: &dyn Fn(&Link) -> Option<&'n Self>) -> Standing<'a>
    where
        'a: 'n,
    {
        let (inputs, given) = (self.standing.inputs.clone(), &self.standing.links);
        let mut now =
            Standing { inputs, links: Vec::new(), followed: Vec::new(), problems: Vec::new(), notices: Vec::new() };
        // Whole tables come first, so that a cell can follow something else than the rest of its table.
        let (cells, wholes): (Vec<_>, Vec<_>) =
            given.iter().cloned().partition(|link| Place::of(&link.field).cell.is_some());
        let mut waiting: Vec<_> = wholes.into_iter().chain(cells).rev().collect();
        while let Some(link) = waiting.pop() {
            now.followed.push((link.field.clone(), link.from));
            match source_of(&link) {
                Some(source) => {
                    let fault = self.bring(&link, source, &mut now, &mut waiting).err();
                    now.problems.extend(fault.map(|fault| source.problem(&link, fault)));
                }
                None if now.notices.is_empty() => {
                    let message = t!(
                        "A calculation that this follows was deleted. Its last values are still in use: check them.",
                        "参照元の計算が削除されました。削除前の値をそのまま使っているため、確認してください。",
                    );
                    now.notices.push(Notice::caution("source-deleted", message));
                }
                None => {}
            }
            now.links.push(link);
        }
        now
    }

    /// Puts the source's value in `now`. If that moves a table's rows, the links still `waiting` move with them.
    fn bring(
        &self,
        link: &Link<'a>,
        source: &Self,
        now: &mut Standing<'a>,
        waiting: &mut Vec<Link<'a>>,
    ) -> Result<(), Fault> {
        let place = Place::of(&link.field);
        let own = self.calculator.and_then(|calculator| place.field(calculator)).ok_or(MISFIT)?;
        let calculator = source.calculator.ok_or(MISFIT)?;
        let unit = |field: &Field| field.as_number().map(|number| number.measure.base().symbol);
        let value = match link.source {
            Source::Result(key) if !own.columns().is_empty() => {
                calculator.tables.iter().find(|table| table.key == key).ok_or(MISFIT)?;
                let (_, table) =
                    source.report().ok_or(INVALID)?.tables.iter().find(|table| table.0 == key).ok_or(NO_RESULT)?;
                now.followed
                    .extend(own.columns().iter().map(|column| (format!("{}.*.{}", own.key, column.key), link.from)));
                table.as_rows_of(own)
            }
            Source::Result(key) => {
                let output = calculator.results.iter().find(|output| output.key == key);
                output.filter(|output| unit(own) == Some(output.measure.base().symbol)).ok_or(MISFIT)?;
                source.report().ok_or(INVALID)?.value(key).ok_or(NO_RESULT)?.into()
            }
            Source::Input(path) => {
                let fits =
                    |field: &&Field| discriminant(&field.kind) == discriminant(&own.kind) && unit(field) == unit(own);
                let field = Place::of(path).field(calculator).filter(fits).ok_or(MISFIT)?;
                let columns: Vec<_> = rows::shared_columns(own, field).collect();
                now.followed.extend(columns.iter().map(|column| (format!("{}.*.{column}", own.key), link.from)));
                source.report().ok_or(INVALID)?;
                let value = Place::of(path).value(&source.standing.inputs).ok_or(NO_RESULT)?;
                match field.as_number().and_then(|number| number.default) {
                    // A blank stays blank, unless the follower has no value of its own to stand in for it.
                    Some(default) if value.is_blank() && !own.has_stand_in() => default.into(),
                    _ if own.columns().is_empty() => value,
                    _ => follow_rows(own, now.inputs.get(own.key).map_or(&[], Value::items), &value, &columns, waiting),
                }
            }
        };
        place.set(&mut now.inputs, value).ok_or(MISFIT)
    }
}

fn follow_rows(table: &Field, old: &[Value], new: &Value, columns: &[&str], waiting: &mut Vec<Link>) -> Value {
    let places = rows::places(old, new.items());
    waiting.retain_mut(|link| {
        let Place { key, cell: Some((row, column)) } = Place::of(&link.field) else { return true };
        // A row that the table never held is counted among the new ones.
        let Some(moved) = places.get(row).filter(|_| key == table.key) else { return true };
        moved.map(|row| format!("{key}.{row}.{column}")).map(|field| link.field = field).is_some()
    });
    rows::merged(old, new.items(), &places, columns)
}
