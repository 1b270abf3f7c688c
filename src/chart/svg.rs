use plotters_svg::SVGBackend;

use super::{FONT_SIZE, Layout, Painter, Palette, SUBPIXELS, draw_plots, draw_surround};
use crate::framework::chart::Chart;

impl Chart {
    /// The chart as an SVG document, laid out for `width` pixels.
    #[must_use]
    pub fn to_svg(&self, width: f64) -> String {
        let layout = Layout::new(self, width);
        let (across, down) = ((layout.width * SUBPIXELS) as u32, (layout.height * SUBPIXELS) as u32);
        let mut svg = String::new();
        let backend = SVGBackend::with_string(&mut svg, (across, down));
        let mut painter = Painter { backend, palette: Palette::default(), shortcuts: None };
        // Writing to a string cannot fail.
        let _ = draw_surround(&layout, &mut painter).and(draw_plots(self, &layout, &mut painter));
        drop(painter);
        // The view box stays in subpixels.
        let size = format!(r#"width="{}" height="{}" stroke-linejoin="round""#, layout.width, layout.height);
        let svg = svg.replacen(&format!(r#"width="{across}" height="{down}""#), &size, 1);
        // plotters-svg writes fonts smaller than asked for, by a factor of 1.24.
        let font = |size: f64| format!(r#"font-size="{size}""#);
        svg.replace(&font(FONT_SIZE * SUBPIXELS / 1.24), &font(FONT_SIZE * SUBPIXELS))
    }
}
