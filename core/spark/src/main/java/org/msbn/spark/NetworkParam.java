package org.msbn.spark;

import org.apache.spark.ml.param.Param;
import org.apache.spark.ml.param.Params;

/** Holds a stage's network, so that Spark copies and saves it as it does any other parameter. */
final class NetworkParam extends Param<PortableNetwork> {
    private static final long serialVersionUID = 1;

    NetworkParam(Params stage) {
        super(stage, "network", "the Bayesian network");
    }

    @Override
    public String jsonEncode(PortableNetwork network) {
        return network.toJson();
    }

    @Override
    public PortableNetwork jsonDecode(String json) {
        return PortableNetwork.fromJson(json);
    }
}
