//! The weight and cost of the section.

use std::rc::Rc;

use super::{Session, part};
use crate::section::cost::{Bill, Rates};
use crate::working::{Figure, Outcome};

impl Session {
    pub fn section_rates(&self) -> Outcome<Rates<Figure>> {
        let prices = part!(self, prices)?.clone().unwrap_or_default();
        let web = part!(self, section)?.as_ref().and_then(|it| it.frame_web_height_mm.zip(it.frame_web_thickness_mm));
        Ok(Rates {
            plate: Figure::or_default(prices.plate_eur_kg, 0.8, "/prices/plate_eur_kg", "c_p"),
            stiffener: Figure::or_default(prices.stiffener_eur_kg, 1.6, "/prices/stiffener_eur_kg", "c_s"),
            labour: Figure::or_default(prices.labour_kg_h, 80.0, "/prices/labour_kg_h", "K"),
            welding: Figure::or_default(prices.welding_h_m, 2.5, "/prices/welding_h_m", "P_4"),
            plating: Figure::or_default(prices.plating_h_m2, 0.15, "/prices/plating_h_m2", "P_10"),
            consumables: Figure::or_default(prices.consumables_eur_m, 2.0, "/prices/consumables_eur_m", "c_c"),
            frame_web: web.map(|(height, thickness)| {
                [
                    Figure::typed(height, "/section/frame_web_height_mm", "h_f"),
                    Figure::typed(thickness, "/section/frame_web_thickness_mm", "t_f"),
                ]
            }),
        })
    }

    pub fn section_bill(&self) -> Outcome<Rc<Bill<Figure>>> {
        self.stage("section_bill", 0, || Ok(self.section_rates()?.section(&*self.section_geometry()?)))
    }
}
