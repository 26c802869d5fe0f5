#include "ui/view3d/qt3d_renderer.h"

#include "ui/view3d/qt3d_footing.h"
#include "ui/view3d/vertices.h"

#include <QUrl>
#include <Qt3DCore/QAspectEngine>
#include <Qt3DCore/QAttribute>
#include <Qt3DCore/QBuffer>
#include <Qt3DCore/QEntity>
#include <Qt3DCore/QGeometry>
#include <Qt3DRender/QBlendEquation>
#include <Qt3DRender/QBlendEquationArguments>
#include <Qt3DRender/QClearBuffers>
#include <Qt3DRender/QCullFace>
#include <Qt3DRender/QDepthTest>
#include <Qt3DRender/QEffect>
#include <Qt3DRender/QGeometryRenderer>
#include <Qt3DRender/QGraphicsApiFilter>
#include <Qt3DRender/QLayer>
#include <Qt3DRender/QLayerFilter>
#include <Qt3DRender/QMaterial>
#include <Qt3DRender/QNoDepthMask>
#include <Qt3DRender/QNoDraw>
#include <Qt3DRender/QParameter>
#include <Qt3DRender/QRenderAspect>
#include <Qt3DRender/QRenderCapture>
#include <Qt3DRender/QRenderPass>
#include <Qt3DRender/QRenderSettings>
#include <Qt3DRender/QRenderSurfaceSelector>
#include <Qt3DRender/QRenderTarget>
#include <Qt3DRender/QRenderTargetOutput>
#include <Qt3DRender/QRenderTargetSelector>
#include <Qt3DRender/QShaderProgram>
#include <Qt3DRender/QTechnique>
#include <Qt3DRender/QTexture>
#include <Qt3DRender/QViewport>

namespace estiva {
namespace {

using namespace Qt3DRender;
using Qt3DCore::QAttribute;

/// A shader input and how many floats it has.
using ShaderInput = std::pair<const char*, int>;

/// A buffer of vertices or instances whose members are the given inputs, in order.
class VertexStream {
public:
    VertexStream(Qt3DCore::QGeometry* geometry, std::initializer_list<ShaderInput> inputs,
                 bool perInstance = false)
        : buffer_(new Qt3DCore::QBuffer(geometry)) {
        std::vector<QAttribute*> attributes;
        uint stride = 0;
        for (const auto& [name, floats] : inputs) {
            auto* attribute =
                new QAttribute(buffer_, QString::fromLatin1(name), QAttribute::Float, floats, 0, stride);
            attribute->setDivisor(perInstance ? 1 : 0);
            geometry->addAttribute(attribute);
            attributes.push_back(attribute);
            stride += floats * sizeof(float);
        }
        for (QAttribute* attribute : attributes)
            attribute->setByteStride(stride);
        // Nothing is culled by bounds, but Qt3D complains if it cannot compute them.
        if (!perInstance)
            geometry->setBoundingVolumePositionAttribute(attributes.front());
    }

    /// Returns the count. Qt3D takes a count of 0 as "not set", so none becomes three that draw nothing.
    template <class Vertex>
    int fill(std::vector<Vertex> vertices) {
        if (vertices.empty())
            vertices.resize(3);
        buffer_->setData({reinterpret_cast<const char*>(vertices.data()),
                          std::ssize(vertices) * qsizetype{sizeof(Vertex)}});
        return static_cast<int>(vertices.size());
    }

private:
    Qt3DCore::QBuffer* buffer_;
};

/// One draw call. Batches are drawn in the order of making.
struct DrawBatch {
    DrawBatch(Qt3DCore::QEntity* root, QFrameGraphNode* branch, const QString& shader,
              std::initializer_list<QRenderState*> states) {
        const auto source = [&](const char* stage) {
            return QShaderProgram::loadSource(
                QUrl(QStringLiteral("qrc:/scene/shaders/%1.%2").arg(shader, QLatin1String(stage))));
        };
        auto* program = new QShaderProgram;
        program->setVertexShaderCode(source("vert"));
        program->setFragmentShaderCode(source("frag"));
        auto* pass = new QRenderPass;
        pass->setShaderProgram(program);
        for (QRenderState* state : states)
            pass->addRenderState(state);
        auto* technique = new QTechnique;
        technique->graphicsApiFilter()->setApi(QGraphicsApiFilter::OpenGL);
        technique->graphicsApiFilter()->setProfile(QGraphicsApiFilter::CoreProfile);
        technique->graphicsApiFilter()->setMajorVersion(3);
        technique->graphicsApiFilter()->setMinorVersion(3);
        technique->addRenderPass(pass);
        material->setEffect(new QEffect);
        material->effect()->addTechnique(technique);
        mesh->setGeometry(geometry);

        auto* entity = new Qt3DCore::QEntity(root);
        auto* layer = new QLayer(entity);
        entity->addComponent(layer);
        entity->addComponent(mesh);
        entity->addComponent(material);
        (new QLayerFilter(branch))->addLayer(layer);
    }

    Qt3DCore::QGeometry* geometry = new Qt3DCore::QGeometry;
    QGeometryRenderer* mesh = new QGeometryRenderer;
    QMaterial* material = new QMaterial;
};

QRenderState* depthTest(QDepthTest::DepthFunction function) {
    auto* state = new QDepthTest;
    state->setDepthFunction(function);
    return state;
}

QRenderState* culling(QCullFace::CullingMode mode) {
    auto* state = new QCullFace;
    state->setMode(mode);
    return state;
}

QRenderState* blending() {
    auto* state = new QBlendEquationArguments;
    state->setSourceRgb(QBlendEquationArguments::SourceAlpha);
    state->setDestinationRgb(QBlendEquationArguments::OneMinusSourceAlpha);
    state->setSourceAlpha(QBlendEquationArguments::Zero);
    state->setDestinationAlpha(QBlendEquationArguments::One);
    return state;
}

struct FlatBatch {
    FlatBatch(Qt3DCore::QEntity* root, QFrameGraphNode* branch, QDepthTest::DepthFunction function)
        : batch(root, branch, QStringLiteral("flat"),
                {depthTest(function), new QNoDepthMask, culling(QCullFace::NoCulling), blending(),
                 new QBlendEquation}) {}

    void fill(std::vector<FlatVertex> vertices) {
        batch.mesh->setVertexCount(stream.fill(std::move(vertices)));
    }

    DrawBatch batch;
    VertexStream stream{batch.geometry, {{"clipPosition", 4}, {"color", 4}, {"stroke", 2}}};
};

/// The frame graph down to the branch that the batches hang from.
struct Canvas {
    Canvas(Qt3DCore::QEntity* root, Qt3DFooting& footing) {
        selector->setSurface(&footing.surface());
        auto* target = new QRenderTarget;
        const auto attach = [&](QTexture2D* texture, QAbstractTexture::TextureFormat format,
                                QRenderTargetOutput::AttachmentPoint point) {
            texture->setFormat(format);
            auto* output = new QRenderTargetOutput;
            output->setAttachmentPoint(point);
            output->setTexture(texture);
            target->addOutput(output);
        };
        attach(color, QAbstractTexture::RGBA8_UNorm, QRenderTargetOutput::Color0);
        attach(depth, QAbstractTexture::D24, QRenderTargetOutput::Depth);
        auto* targetSelector = new QRenderTargetSelector(selector);
        targetSelector->setTarget(target);
        branch = new QViewport(targetSelector);
        auto* clear = new QClearBuffers(branch);
        clear->setBuffers(QClearBuffers::ColorDepthBuffer);
        clear->setClearColor(Qt::black);
        new QNoDraw(clear);

        QRenderSettings* settings = footing.takeSettings();
        settings->setRenderPolicy(QRenderSettings::OnDemand);
        settings->setActiveFrameGraph(selector);
        root->addComponent(settings);
    }

    void resize(QSize size) const {
        selector->setExternalRenderTargetSize(size);
        color->setSize(size.width(), size.height());
        depth->setSize(size.width(), size.height());
    }

    QRenderSurfaceSelector* selector = new QRenderSurfaceSelector;
    QTexture2D* color = new QTexture2D;
    QTexture2D* depth = new QTexture2D;
    QFrameGraphNode* branch;
};

class InstancedRenderer : public Qt3DRenderer {
public:
    explicit InstancedRenderer(Qt3DFooting& footing) : canvas_(root_.data(), footing) {
        VertexStream cube(solids_.geometry, {{"corner", 3}, {"onFace", 2}, {"sideAndBrightness", 2}});
        solids_.mesh->setVertexCount(cube.fill(unitCube()));
        solids_.material->addParameter(sceneToClip_);
        solids_.material->addParameter(pixelRatio_);
        new QNoDraw(capture_);
        engine_.setRunMode(Qt3DCore::QAspectEngine::Manual);
        engine_.registerAspect(new QRenderAspect(&engine_));
        engine_.setRootEntity(root_);
    }

    ~InstancedRenderer() override { engine_.setRootEntity({}); }

    void setSolids(const std::vector<Solid>& solids) override {
        solids_.mesh->setVertexCount(verticesFor(solids));
        solids_.mesh->setInstanceCount(instances_.fill(instancesOf(solids)));
    }

    QImage render(const Scenery& scenery, const Camera& camera, const SceneTheme& theme,
                  double pixelRatio) override {
        const auto ratio = static_cast<float>(pixelRatio);
        canvas_.resize((camera.viewport() * pixelRatio).toSize());
        sceneToClip_->setValue(camera.matrix());
        pixelRatio_->setValue(ratio);
        std::vector<FlatVertex> under = backgroundTriangles(theme);
        addTriangles(under, scenery.under, camera, ratio);
        under_.fill(std::move(under));
        std::vector<FlatVertex> glass;
        addTriangles(glass, scenery.glass, camera, ratio);
        glass_.fill(std::move(glass));

        // One turn draws and reads back; the next hands the image over.
        const std::unique_ptr<QRenderCaptureReply> reply(capture_->requestCapture());
        for (int turn = 0; turn < 10 && !reply->isComplete(); ++turn)
            engine_.processFrame();
        return reply->image();
    }

private:
    Qt3DCore::QAspectEngine engine_;
    Qt3DCore::QEntityPtr root_{new Qt3DCore::QEntity};
    Canvas canvas_;
    FlatBatch under_{root_.data(), canvas_.branch, QDepthTest::Always};
    DrawBatch solids_{root_.data(),
                      canvas_.branch,
                      QStringLiteral("solid"),
                      {depthTest(QDepthTest::Less), culling(QCullFace::Back)}};
    FlatBatch glass_{root_.data(), canvas_.branch, QDepthTest::LessOrEqual};
    QRenderCapture* capture_ = new QRenderCapture(canvas_.branch);
    VertexStream instances_{
        solids_.geometry, {{"lo", 3}, {"hi", 3}, {"fillAndSides", 4}, {"edgeAndWidth", 4}}, true};
    QParameter* sceneToClip_ = new QParameter(QStringLiteral("sceneToClip"), QMatrix4x4());
    QParameter* pixelRatio_ = new QParameter(QStringLiteral("pixelRatio"), 1.F);
};

} // namespace

// Qt3D's shaders need a frame or two to be ready.
bool drawsTrialPicture(Qt3DRenderer& renderer) {
    const Block block{{}, {1, 1, 1}};
    const Camera camera(StandardView::Top, block, {32, 32});
    const SceneTheme theme = SceneTheme::paper();
    renderer.setSolids({{block, Qt::green, Qt::black}});
    for (int trial = 0; trial < 5; ++trial) {
        const QImage image = renderer.render({}, camera, theme, 1);
        if (image.size() == QSize(32, 32) && image.pixelColor(16, 16) == Qt::green &&
            image.pixelColor(1, 1) == theme.sky)
            return true;
    }
    return false;
}

std::unique_ptr<Qt3DRenderer> Qt3DRenderer::create(Qt3DFooting& footing) {
    return std::make_unique<InstancedRenderer>(footing);
}

} // namespace estiva
