package p;

import java.io.File;

class Data {
    /** The data are beside the first library, wherever the project is. */
    static File file(String name) {
        String library = System.getProperty("java.class.path").split(File.pathSeparator)[1];
        return new File(new File(library).getParent(), "data/" + name);
    }
}
