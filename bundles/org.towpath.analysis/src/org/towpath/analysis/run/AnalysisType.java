package org.towpath.analysis.run;

import java.util.List;
import java.util.concurrent.Callable;
import org.eclipse.emf.ecore.EClass;
import org.towpath.analysis.Analysis;

/**
 * An installed analysis, as its extension declares it.
 *
 * @param quick whether it reruns after every edit
 * @param independent whether it ignores its subject's fellows of the same type, except those that share a part with it
 * @param drawn whether a drawing may show its result; if not, exporting a diagram does not run it
 * @param notChecked what a designer might take it to cover, and it never does
 * @param factory loads its class and makes an instance
 */
public record AnalysisType(
        String id,
        String name,
        String description,
        EClass appliesTo,
        boolean quick,
        boolean independent,
        boolean drawn,
        List<String> notChecked,
        Callable<Analysis<?>> factory) {}
