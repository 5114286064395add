package twinsvm.bridge.options;

import java.awt.Component;
import java.awt.event.HierarchyEvent;
import java.beans.BeanInfo;
import java.beans.IntrospectionException;
import java.beans.PropertyDescriptor;
import java.beans.PropertyEditorSupport;
import java.beans.SimpleBeanInfo;
import javax.swing.JComboBox;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;
import weka.gui.PropertySheetPanel;

/**
 * Brings an {@link EditorGuard} and an {@link EditorLayout} into the editor of every scheme under a
 * base class. Java finds a subclass by the base class's name. Weka has no hook for a whole sheet
 * that schemes could inherit, so they come in with the field of a property that they all have.
 */
public abstract class GuardedBeanInfo extends SimpleBeanInfo {
  private final Class<?> base;

  public GuardedBeanInfo(Class<?> base) {
    this.base = base;
  }

  @Override
  public BeanInfo[] getAdditionalBeanInfo() {
    return new BeanInfo[] {
      new SimpleBeanInfo() {
        @Override
        public PropertyDescriptor[] getPropertyDescriptors() {
          return new PropertyDescriptor[] {carrier()};
        }
      }
    };
  }

  private PropertyDescriptor carrier() {
    try {
      PropertyDescriptor property = new PropertyDescriptor("doNotCheckCapabilities", base);
      property.setPropertyEditorClass(Switch.class);
      return property;
    } catch (IntrospectionException e) {
      throw new LinkageError(base + " lacks the property that every scheme has", e);
    }
  }

  /** The usual choice of False or True, which keeps a guard for as long as it is on screen. */
  public static final class Switch extends PropertyEditorSupport {
    private static final int SHOWN_OR_PACKED =
        HierarchyEvent.SHOWING_CHANGED | HierarchyEvent.DISPLAYABILITY_CHANGED;

    private @Nullable JComboBox<String> box;
    private @Nullable EditorGuard guard;

    @Override
    public boolean supportsCustomEditor() {
      return true;
    }

    @Override
    public Component getCustomEditor() {
      if (box == null) {
        JComboBox<String> made = new JComboBox<>(new String[] {"False", "True"});
        made.setSelectedIndex(Boolean.TRUE.equals(getValue()) ? 1 : 0);
        made.addActionListener(event -> setValue(made.getSelectedIndex() == 1));
        made.addHierarchyListener(
            event -> {
              if ((event.getChangeFlags() & SHOWN_OR_PACKED) != 0) {
                watch(made);
              }
            });
        box = made;
      }
      return box;
    }

    private void watch(Component field) {
      if (guard != null) {
        guard.end();
        guard = null;
      }
      // Weka hides the panel while it fills it.
      if (field.isDisplayable()
          && SwingUtilities.getAncestorOfClass(PropertySheetPanel.class, field)
              instanceof PropertySheetPanel panel
          && panel.isVisible()) {
        EditorSheet sheet = EditorSheet.of(panel);
        if (sheet != null) {
          EditorLayout.arrange(sheet);
          sheet.orderHelp();
          guard = field.isShowing() ? new EditorGuard(sheet) : null;
        }
      }
    }
  }
}
