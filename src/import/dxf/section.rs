//! A drawing's lines, as the ground surface, the tops of the layers and the water table.

use super::lines::{self, Line, Part, SNAP, meet};
use super::sketch::Sketch;
use super::{names, roles};
use crate::framework::{Notice, Problem, Value};
use crate::import::dataset::Dataset;
use crate::mechanics::numeric::{Point, extent, sort_by, tidy};
use crate::text::{Text, t};
use crate::units::Measure::Length;

/// As many as a table of points holds.
const MOST_POINTS: usize = 200;
/// Of the surface, the boundaries or the water.
const MOST_SEGMENTS: usize = 10_000;
const MOST_LINES: usize = 200;
/// How far a line may move when points are dropped from it. The least that fits the table is used.
const TOLERANCES: [f64; 6] = [0.0005, 0.005, 0.01, 0.02, 0.05, 0.1];
/// A line that ends this close to another ends on it.
const TOUCH: f64 = 0.05;
/// A line narrower than this share of the section is a symbol, such as the water table's triangle.
const SYMBOL: f64 = 0.05;
/// The greatest x that the calculator takes.
const FARTHEST: f64 = 1e5;

const SYMBOLS_LEFT: Text = t!(
    "Short lines on {names} are taken as symbols and left out. Check the section against the drawing.",
    "{names} の短い線は記号とみなして除きました。断面を図面と照合してください。",
);
const GAP_BRIDGED: Text = t!(
    "A gap in the line on {names} is closed with a straight line.",
    "{names} の線が途切れている区間は、直線で結びました。",
);
const ENDS_SHORT: Text = t!(
    "A boundary on {names} ends inside the ground, and is continued level to the edge of the section.",
    "{names} の層境界は地盤の途中で終わっているため、断面の端まで水平に延長します。",
);
const SIZE: Text = t!(
    "The section is {width} wide, and its surface lies between the elevations {lowest} and {highest}. Check these, \
     since a drawing may be scaled or have an exaggerated height.",
    "断面の幅は {width}、地表面の標高は {lowest}〜{highest} です。図面の縮尺や縦横比が実寸と異なっていないか確認してください。",
);
const MOVED: Text = t!(
    "The section is far from the drawing's origin, so x is measured from its left end.",
    "断面が図面の原点から離れているため、x は断面の左端から測ります。",
);
const THINNED: Text = t!(
    "Points are dropped to fit the tables. No line moves by more than {tolerance}.",
    "表に収めるため点を間引きました。線のずれは {tolerance} 以下です。",
);
const NO_WATER: Text = t!(
    "The drawing gives no water table. Enter one unless the slope is dry.",
    "図面に水位線がありません。地下水がある場合は水位を入力してください。",
);
const NO_SOILS: Text = t!(
    "The drawing gives the layers' shapes alone. Enter each layer's unit weight and strength, and the level of the base.",
    "図面から読み込むのは層の形状だけです。各層の単位体積重量と強度、基盤面の標高を入力してください。",
);

const UNREAD: Text = t!(
    "There is a spline, an ellipse or a line outside the XY plane on {names}. Convert it to a 2D polyline.",
    "{names} にスプライン・楕円、または XY 平面上にない線があります。2D ポリラインに変換してください。",
);
const TOO_MANY: Text = t!(
    "There are too many lines or points on {names}. Simplify them, or leave out a drawing layer.",
    "{names} の線または点が多すぎます。図形を簡略化するか、使用しない画層を選んでください。",
);
const NOT_ONE_LINE: Text = t!(
    "The lines on {names} do not make one line from left to right. Remove any overhang, and put each other line on \
     a drawing layer of its own.",
    "{names} の線が、左から右への1本の線になりません。オーバーハングをなくし、ほかの線は別の画層に分けてください。",
);
const LENS: Text = t!(
    "A closed shape on {names} ends inside the ground. Draw its top and its bottom as lines across the whole section.",
    "{names} の閉じた図形が地盤の途中で終わっています。上面と下面を、断面全体にわたる線として作図してください。",
);
const SIDE_BY_SIDE: Text = t!(
    "The soil on {names} lies beside another at the surface. Draw each boundary as a line under the ground.",
    "{names} の土層が、地表でほかの土層と横に並んでいます。層境界は地中の線として作図してください。",
);
const OUTSIDE: Text = t!(
    "A line on {names} lies beside the ground surface, not under it. Keep one section in the drawing.",
    "{names} の線が地表面の範囲の外にあります。図面には断面を1つだけ残してください。",
);

fn fault(message: Text, sketches: &[&Sketch]) -> Problem {
    Problem::new("drawingLayers", "unreadable-line", message.with("names", &*names(sketches)))
}

/// The top of a layer.
struct Boundary<'a> {
    line: Line,
    sketch: &'a Sketch,
    part: Part,
}

struct Reader<'a> {
    /// Metres to a drawing unit.
    scale: f64,
    notices: &'a mut Vec<Notice>,
}

pub fn dataset(sketches: [&[&Sketch]; 3], scale: f64, notices: &mut Vec<Notice>) -> Result<Dataset, Problem> {
    let [on_surface, on_boundaries, on_water] = sketches;
    let mut reader = Reader { scale, notices };
    let surface = reader.one_line(on_surface)?;
    let water = (!on_water.is_empty()).then(|| reader.one_line(on_water)).transpose()?;
    if water.as_ref().is_some_and(|water| !water.overlaps(&surface)) {
        return Err(fault(OUTSIDE, on_water));
    }
    let (outcropping, buried) = reader.boundaries(on_boundaries, &surface)?;

    let origin = reader.tell_size(&surface);
    let row = |&(x, y): &Point| Value::map([("x", tidy(x - origin).into()), ("y", tidy(y).into())]);
    let mut inputs = Value::map([]);
    for (key, line, sketches) in [("surface", Some(&surface), on_surface), ("waterTable", water.as_ref(), on_water)] {
        for line in reader.fitted(line.as_slice(), sketches)? {
            inputs.set(key, Value::List(line.0.iter().map(row).collect()));
        }
    }
    if water.is_none() {
        reader.notices.push(Notice::caution("no-water-reading", NO_WATER));
    }
    if !buried.is_empty() {
        let tops = reader.fitted(&buried.iter().map(|top| &top.line).collect::<Vec<_>>(), on_boundaries)?;
        let mut points = Vec::new();
        for (index, top) in tops.iter().enumerate() {
            for mut point in top.0.iter().map(row) {
                point.set("layer", (index as f64 + 2.0).into());
                points.push(point);
            }
        }
        inputs.set("boundaries", Value::List(points));
        inputs.set("layers", layer_rows(outcropping, &buried));
        reader.notices.push(Notice::caution("soils-not-given", NO_SOILS));
    }
    // These were measured on, or stood on, another section.
    let clears = &["baseLevel", "groundLevel", "fillUnitWeight", "fillFrictionAngle", "fillCohesion"];
    Ok(Dataset { inputs, clears, ..Dataset::default() })
}

/// Each has the name of the drawing layer that holds its boundary and no other.
fn layer_rows(outcropping: Option<&Sketch>, buried: &[Boundary]) -> Value {
    let mut names = vec![""; buried.len() + 1];
    names[0] = outcropping.map_or("", |sketch| &sketch.name);
    for (index, Boundary { sketch, part, .. }) in buried.iter().enumerate().filter(|(_, top)| top.part != Part::Bottom)
    {
        if buried.iter().filter(|other| other.sketch.name == sketch.name && other.part != Part::Bottom).count() == 1 {
            names[index + usize::from(*part == Part::Top || !roles::is_underside(&sketch.name))] = &sketch.name;
        }
    }
    // A row with nothing in it would be taken for a blank line of the table.
    let name = |(index, name): (usize, &str)| if name.is_empty() { (index + 1).to_string() } else { name.to_owned() };
    Value::List(names.into_iter().enumerate().map(|row| Value::map([("name", Value::Text(name(row)))])).collect())
}

impl Reader<'_> {
    fn caution(&mut self, code: &'static str, message: Text, sketches: &[&Sketch]) {
        self.notices.push(Notice::caution(code, message.with("names", &*names(sketches))));
    }

    /// The widest first.
    fn lines(&self, sketches: &[&Sketch]) -> Result<Vec<(Line, Part)>, Problem> {
        if let Some(sketch) = sketches.iter().find(|sketch| sketch.has_unread) {
            return Err(fault(UNREAD, &[sketch]));
        }
        let in_metres = |(x, y): Point| (x * self.scale, y * self.scale);
        let segments: Vec<_> =
            sketches.iter().flat_map(|sketch| &sketch.segments).map(|ends| ends.map(in_metres)).collect();
        if segments.len() > MOST_SEGMENTS {
            return Err(fault(TOO_MANY, sketches));
        }
        let lines = lines::join(segments.clone());
        if lines.len() > MOST_LINES {
            return Err(fault(TOO_MANY, sketches));
        }
        let parts = lines::parts(&lines, &segments);
        Ok(lines.into_iter().zip(parts).collect())
    }

    /// Its pieces may lie side by side, but not over one another.
    fn one_line(&mut self, sketches: &[&Sketch]) -> Result<Line, Problem> {
        let mut lines = self.lines(sketches)?;
        lines.retain(|(_, part)| *part != Part::Bottom);
        let (left, right) = extent(lines.iter().flat_map(|(line, _)| line.ends()).map(|end| end.0));
        let (mut pieces, count) = (Vec::<Line>::new(), lines.len());
        for (line, part) in lines {
            let is_small = line.width() < SYMBOL * (right - left);
            match pieces.iter().any(|piece| piece.overlaps(&line)) {
                true if !is_small => return Err(fault(NOT_ONE_LINE, sketches)),
                false if !is_small || part == Part::Open => pieces.push(line),
                _ => {}
            }
        }
        if pieces.len() < count {
            self.caution("symbols-left", SYMBOLS_LEFT, sketches);
        }
        sort_by(&mut pieces, |piece| piece.0[0].0);
        if pieces.windows(2).any(|pair| !meet(pair[0].ends()[1], pair[1].ends()[0])) {
            self.caution("gap-bridged", GAP_BRIDGED, sketches);
        }
        let joined = pieces.into_iter().reduce(|mut line, piece| {
            line.extend(&piece.0);
            line
        });
        joined.ok_or_else(|| fault(NOT_ONE_LINE, sketches))
    }

    /// The drawing layer whose line lies on the surface, and the boundaries below that, from the top down.
    fn boundaries<'s>(
        &mut self,
        sketches: &[&'s Sketch],
        surface: &Line,
    ) -> Result<(Option<&'s Sketch>, Vec<Boundary<'s>>), Problem> {
        let (ground, mut outcropping, mut buried) = (surface.outline(), None, Vec::new());
        for &sketch in sketches {
            let (lines, symbols): (Vec<_>, Vec<_>) =
                self.lines(&[sketch])?.into_iter().partition(|(line, _)| line.width() >= SYMBOL * surface.width());
            if !symbols.is_empty() {
                self.caution("symbols-left", SYMBOLS_LEFT, &[sketch]);
            }
            for (line, part) in lines {
                if !line.overlaps(surface) {
                    return Err(fault(OUTSIDE, &[sketch]));
                } else if line.outline().depth_under(&ground) > TOUCH {
                    buried.push(Boundary { line, sketch, part });
                } else if outcropping.replace(sketch).is_some_and(|other: &Sketch| other.name != sketch.name) {
                    return Err(fault(SIDE_BY_SIDE, &[sketch]));
                }
            }
        }
        if buried.len() > MOST_LINES {
            return Err(fault(TOO_MANY, sketches));
        }
        drop_needless_bottoms(&mut buried, surface);
        sort_by(&mut buried, |top| -top.line.width());
        let mut finished = vec![surface.clone()];
        for top in &mut buried {
            match (carry_on(&mut top.line, &finished), top.part) {
                (true, _) => {}
                (false, Part::Open) => self.caution("boundary-extended", ENDS_SHORT, &[top.sketch]),
                (false, _) => return Err(fault(LENS, &[top.sketch])),
            }
            finished.push(top.line.clone());
        }
        sort_by(&mut buried, |top| -Line(ground.lower_of(&top.line.outline()).points().into()).area_under());
        Ok((outcropping, buried))
    }

    /// Gives the x from which the section is measured.
    fn tell_size(&mut self, surface: &Line) -> f64 {
        let ([left, right], (lowest, highest)) = (surface.ends(), surface.outline().levels());
        let message = SIZE.with("width", Length.of(surface.width())).with("lowest", Length.of(lowest));
        self.notices.push(Notice::caution("section-size", message.with("highest", Length.of(highest))));
        let is_far = left.0.abs().max(right.0.abs()) > FARTHEST / 2.0;
        self.notices.extend(is_far.then(|| Notice::caution("section-moved", MOVED)));
        if is_far { left.0 } else { 0.0 }
    }

    /// With few enough points to share one table.
    fn fitted(&mut self, lines: &[&Line], sketches: &[&Sketch]) -> Result<Vec<Line>, Problem> {
        for tolerance in TOLERANCES {
            let simple: Vec<_> = lines.iter().map(|line| line.simplified(tolerance)).collect();
            if simple.iter().map(|line| line.0.len()).sum::<usize>() <= MOST_POINTS {
                let message = THINNED.with("tolerance", Length.of(tolerance));
                self.notices.extend((tolerance > TOLERANCES[0]).then(|| Notice::caution("points-dropped", message)));
                return Ok(simple);
            }
        }
        Err(fault(TOO_MANY, sketches))
    }
}

/// The bottom of a closed shape is no boundary if it lies on the tops of others, or is the foot of the section.
fn drop_needless_bottoms(buried: &mut Vec<Boundary>, surface: &Line) {
    let tops: Vec<_> = buried.iter().filter(|top| top.part != Part::Bottom).map(|top| top.line.outline()).collect();
    let (lowest, _) = extent(buried.iter().flat_map(|top| &top.line.0).map(|point| point.1));
    let is_needless = |line: &Line| {
        let is_foot = line.width() >= surface.width() - TOUCH && line.0.iter().all(|point| point.1 <= lowest + TOUCH);
        let mut middles = line.0.windows(2).map(|ends| (ends[0].0.midpoint(ends[1].0), ends[0].1.midpoint(ends[1].1)));
        is_foot || middles.all(|point| tops.iter().any(|top| top.distance_to(point) <= TOUCH))
    };
    buried.retain(|boundary| boundary.part != Part::Bottom || !is_needless(&boundary.line));
}

/// A boundary that ends on another line follows that line from there, since the layer between them has pinched out.
/// The first of `others` is the surface. Gives whether both ends now reach the edges of the section.
fn carry_on(line: &mut Line, others: &[Line]) -> bool {
    let [left_edge, right_edge] = others[0].ends().map(|end| end.0);
    let [left, right] = line.ends();
    let touched = |end: Point| others.iter().find(|other| other.outline().distance_to(end) <= TOUCH);
    let (is_short_left, is_short_right) = (left.0 > left_edge + TOUCH, right.0 < right_edge - TOUCH);
    let [before, after] = [touched(left).filter(|_| is_short_left), touched(right).filter(|_| is_short_right)];
    if let Some(other) = before {
        let start = other.0.iter().copied().filter(|point| point.0 < left.0 - SNAP);
        line.0.splice(0..0, start.chain(beside(other, left.0, -1.0)));
    }
    if let Some(other) = after {
        let rest = other.0.iter().copied().filter(|point| point.0 > right.0 + SNAP);
        line.extend(&beside(other, right.0, 1.0).into_iter().chain(rest).collect::<Vec<_>>());
    }
    before.is_some() == is_short_left && after.is_some() == is_short_right
}

/// The last vertex of `line` at `x` on the way to one `side`, which is the far end of any upright step there.
fn beside(line: &Line, x: f64, side: f64) -> Option<Point> {
    let mut there = line.0.iter().filter(|point| (point.0 - x).abs() <= SNAP).map(|point| (x, point.1));
    if side < 0.0 { there.next() } else { there.next_back() }
}
