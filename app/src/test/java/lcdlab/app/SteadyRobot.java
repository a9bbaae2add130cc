package lcdlab.app;

import java.awt.Component;
import java.awt.KeyboardFocusManager;
import java.awt.Point;
import java.awt.Window;
import java.awt.event.FocusEvent;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.awt.event.MouseEvent;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.stream.IntStream;
import javax.swing.JComponent;
import javax.swing.RootPaneContainer;
import javax.swing.SwingUtilities;
import org.assertj.swing.core.BasicRobot;
import org.assertj.swing.core.Robot;

/**
 * AssertJ Swing's robot, with its clicks and keys put straight into the window. Events that go round by the system's
 * pointer arrive some time later, so on a busy machine a test would race them. The window still finds the component
 * under each click itself.
 */
final class SteadyRobot implements InvocationHandler {
    private final Robot real = BasicRobot.robotWithNewAwtHierarchy();
    private Component focused;

    private SteadyRobot() {}

    static Robot create() {
        return (Robot)
                Proxy.newProxyInstance(Robot.class.getClassLoader(), new Class<?>[] {Robot.class}, new SteadyRobot());
    }

    @Override
    public Object invoke(Object proxy, Method method, Object[] args) throws Throwable {
        switch (method.getName()) {
            case "click" ->
                mouse(
                        args,
                        MouseEvent.MOUSE_MOVED,
                        MouseEvent.MOUSE_PRESSED,
                        MouseEvent.MOUSE_RELEASED,
                        MouseEvent.MOUSE_CLICKED);
            case "pressMouse" ->
                mouse(args, MouseEvent.MOUSE_MOVED, MouseEvent.MOUSE_PRESSED, MouseEvent.MOUSE_RELEASED);
            case "moveMouse" -> mouse(args, MouseEvent.MOUSE_MOVED);
            case "focus", "focusAndWaitForFocusGain" ->
                focused = args[0] instanceof RootPaneContainer window ? window.getContentPane() : (Component) args[0];
            case "pressAndReleaseKeys" -> IntStream.of((int[]) args[0]).forEach(this::key);
            case "releaseMouseButtons", "releaseMouse" -> {}
            case "waitForIdle" -> drain();
            default -> {
                try {
                    return method.invoke(real, args);
                } catch (InvocationTargetException e) {
                    throw e.getCause();
                }
            }
        }
        return null;
    }

    private static void mouse(Object[] args, int... ids) {
        var target = (JComponent) args[0];
        drain();
        Window window = SwingUtilities.getWindowAncestor(target);
        Point at = Edt.get(() -> {
            Point inside = args.length > 1 && args[1] instanceof Point point
                    ? point
                    : WindowFixture.centre(target.getVisibleRect());
            return SwingUtilities.convertPoint(target, inside, window);
        });
        // One task, so that no change of focus can come between the press and the release.
        SwingUtilities.invokeLater(() -> {
            for (int id : ids) {
                int button = id == MouseEvent.MOUSE_MOVED ? MouseEvent.NOBUTTON : MouseEvent.BUTTON1;
                int held = id == MouseEvent.MOUSE_PRESSED ? InputEvent.BUTTON1_DOWN_MASK : 0;
                window.dispatchEvent(new MouseEvent(
                        window, id, System.currentTimeMillis(), held, at.x, at.y, button, false, button));
            }
        });
        drain();
    }

    private void key(int code) {
        Edt.run(() -> {
            KeyboardFocusManager keyboard = KeyboardFocusManager.getCurrentKeyboardFocusManager();
            // A text field's actions go to the field that last heard that it has the focus.
            keyboard.redispatchEvent(focused, new FocusEvent(focused, FocusEvent.FOCUS_GAINED));
            keyboard.redispatchEvent(
                    focused,
                    new KeyEvent(
                            focused,
                            KeyEvent.KEY_PRESSED,
                            System.currentTimeMillis(),
                            0,
                            code,
                            KeyEvent.CHAR_UNDEFINED));
        });
        drain();
    }

    /** An event may queue a layout, and that another. */
    private static void drain() {
        IntStream.range(0, 4).forEach(round -> Edt.run(() -> {}));
    }
}
