package org.plumbline.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plumbline.core.extension.Extensions;
import org.plumbline.core.extension.Parameter;
import org.plumbline.core.problem.Setting;
import org.plumbline.core.words.Labels;
import org.plumbline.tests.support.Tables;
import org.plumbline.ui.ControlTerms;

/** The workbench's counterpart of {@link OptionTermsTest}. It needs no window. */
class ControlTermsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            drift | enabled | false | “Drift” = off in the recipe
            drift | suspect | doubt | “Suspect” = Mark in doubt in the step “Drift”
            model | file | GFC | “File” in the step “Reference model”
            terrain | radius | 22000 | “Radius” = 22 km
            position | method | ppp | “Method” = Precise point
            crossover | level | tilt | “Level” = Bias and tilt per line
            source | week | N | “First day or GPS week” under the source's Reading Options
            """)
    void aSettingIsWordedAsItsControlIsLabelled(String owner, String name, String value, String words) {
        assertEquals(words, new ControlTerms(Tables.EXTENSIONS).of(new Setting(owner, name, value)));
    }

    @Test
    void theChoicesOfEveryParameterHaveWordsThatTellThemApart() {
        Extensions all = Tables.EXTENSIONS;
        List<Parameter<?>> choices = Stream.of(all.steps(), all.surveySteps(), all.gridSteps(), all.gridders(),
                all.filters()).flatMap(point -> point.all().stream())
                .flatMap(extension -> extension.declaration().parameters().stream())
                .filter(parameter -> parameter.kind() == Parameter.Kind.CHOICE).toList();
        assertTrue(choices.size() > 20);
        for (Parameter<?> parameter : choices) {
            List<String> words = parameter.choices(all).stream().map(Labels.choicesOf(parameter.name())).toList();
            assertEquals(words.stream().distinct().toList(), words);
            words.forEach(word -> assertTrue(Character.isUpperCase(word.charAt(0)), word));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Drag to cut a stretch | Drag to Cut a Stretch
            Show the filter's gain | Show the Filter's Gain
            netCDF grid (.nc) | netCDF Grid (.nc)
            Switch on | Switch On
            """)
    void aMenuItemHasTitleCase(String words, String title) {
        assertEquals(title, Labels.title(words));
    }
}
