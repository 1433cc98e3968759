package org.nonius.rcp;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.swt.graphics.Point;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.nonius.ui.SurveyPerspective;

/** Sets up the window and its menus. */
@NonNullByDefault({})
final class Advisor extends WorkbenchAdvisor {
    @Override
    public String getInitialWindowPerspectiveId() {
        return SurveyPerspective.ID;
    }

    @Override
    public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(IWorkbenchWindowConfigurer window) {
        window.setTitle("Nonius");
        window.setInitialSize(new Point(1200, 760));
        window.setShowCoolBar(false);
        return new WorkbenchWindowAdvisor(window) {
            @Override
            public ActionBarAdvisor createActionBarAdvisor(IActionBarConfigurer bars) {
                return new Menus(bars);
            }
        };
    }

    /** The File and Help menus. */
    private static final class Menus extends ActionBarAdvisor {
        Menus(IActionBarConfigurer bars) {
            super(bars);
        }

        @Override
        protected void makeActions(IWorkbenchWindow window) {
            register(ActionFactory.QUIT.create(window));
            register(ActionFactory.ABOUT.create(window));
        }

        @Override
        protected void fillMenuBar(IMenuManager bar) {
            MenuManager file = new MenuManager("&File", "file");
            file.add(getAction(ActionFactory.QUIT.getId()));
            bar.add(file);
            MenuManager help = new MenuManager("&Help", "help");
            help.add(getAction(ActionFactory.ABOUT.getId()));
            bar.add(help);
        }
    }
}
